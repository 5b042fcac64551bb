import { fill, stroke } from '../paint.ts';

export const heldNames = ['pane', 'lantern', 'book'] as const;

/** Things to carry, drawn about the hand in a figure's own units. */
export const held: Record<(typeof heldNames)[number], (ink: string) => string> = {
  pane: (ink) =>
    fill('M2-44l2 30 12 2-12 2-2 22-2-22-12-2 12-2z', '#ffffff', 0.7) +
    fill('M2-25l9 13-9 13-9-13z', '#ffd95e') +
    fill('M2-25l9 13H2z', '#5fe0ff') +
    fill('M2 1l-9-13h9z', '#ff6a8a') +
    fill('M2-18l4 6-4 6-4-6z', '#ffffff') +
    stroke('M2-25l9 13-9 13-9-13z', ink, 0.9),
  lantern: (ink) =>
    fill('M-3 8h8l1 11H-4z', '#fff3c9') + stroke('M1 0v5l-4 3h8L1 5M-3 8l-1 11H6L5 8', ink, 1.2),
  book: (ink) =>
    fill('M4-1Q0-8-7-7l2-4Q2-11 4-4Q8-12 15-12l2 4Q9-8 4-1z', '#fff8e0') +
    stroke('M-8-6L4 0l14-7', ink, 1.6),
};
