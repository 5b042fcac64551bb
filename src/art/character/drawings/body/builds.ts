/** How wide the trunk is drawn, and the jaw that goes with it, from the right temple to the left. */
export const builds = {
  slim: { girth: 0.88, jaw: 'C86 44 52 90 14 90S-82 56-82-10' },
  medium: { girth: 1, jaw: 'C88 56 58 88 8 88S-82 54-82-10' },
  broad: { girth: 1.24, jaw: 'C102 62 66 90 6 90S-94 64-82-10' },
};
