import type { Figure } from './figure.ts';
import { childHead, childScarf } from './childPoses.ts';
import { pinned } from './pinned.ts';

// Heads and scarves are drawn about the neck.
const head =
  'M2-17Q8-16 10.5-10L7.5-9 8.8-6 7.2-5Q7.5-2 4-1L4 4-6 4-6 0-14-2Q-9-5-7-11Q-4-17 2-17Z';
const scarf = 'M5-1Q0 1-6-2Q-15 3-23-1Q-30-3-36 2Q-29 1-25 5Q-15 9-6 3Q0 7 7.5 3Z';

export const walkingTraveller: Figure = {
  body: [
    pinned(head, 4, 19, 6),
    'M8 18Q14 22 14 29L19 35 27 33 31 34 30 38 18 43 14 41Q14 56 19 70L17 72Q20 78 21 82L25 94 32 92 33 95 21 100 13 83 7 77-2 79-9 86-19 92-16 98-13 100H-20L-27 89-15 80Q-22 80-27 75Q-37 74-44 64Q-22 56-11 32Q-9 23-2 19Z',
  ],
  lines: [['M38 100L25 8Q24 2 28 0Q33 0 34 5', 2]],
  cloth: pinned(scarf, 4, 19, 6),
  hand: [34, 5],
};

export const kneelingTraveller: Figure = {
  body: [
    pinned(head, 7, 47, 14),
    'M10 47Q16 51 16 56L24 61 35 59 38 56 43 56.5 42 59 37 63 23 68 14 65 12 74 24 75Q29 76 29 81L27 95 34 98V100H21L20 85 8 88 4 100H-38Q-23 93-18 76Q-13 54 1 47Z',
  ],
  cloth: 'M12 47Q6 48 1 44Q-10 49-15 64L-11 61-10 67Q-7 55 0 50Q6 54 14 51Z',
  hand: [40, 57],
};

export const reachingTraveller: Figure = {
  body: [
    pinned(head, 12, 24, 4),
    'M16 24L28 29 39 27 42 23 43 26 48 25 46 29 40 32 27 37 18 37Q14 50 17 62L26 73Q28 76 27 80L25 95 32 98V100H19L18 81 7 73-5 76-13 85-26 95-22 100H-31L-34 93-19 79-18 75Q-27 75-31 68Q-42 66-48 54Q-20 52-6 33Q-1 25 6 23Z',
  ],
  cloth: pinned(scarf, 12, 24, 10),
  hand: [44, 27],
};

/** The child rides on the shoulders, above the height that a recipe gives. */
export const carryingTraveller: Figure = {
  body: [
    pinned(head, 2, 19, -12),
    'M6 18Q10 20 12 24L21 24 24 13 22 8 24 8.5 24.5 3 26 2 28.5 3 29.5 8 28.5 14 26 29Q24 32 20 32L11 36Q10 58 13 76L8 78 8.5 95 15 98V100H3L1 80H-3L-9 95-4 99V100H-15L-12 81Q-18 83-23 78Q-35 78-44 66Q-22 58-15 33Q-14 23-6 18Z',
    pinned(childHead, -13, -7, -14, 0.6),
    'M-16-7H-10L-3-11 3-20 3-24 6-25 8-22 6-18 0-7-7 0-6 8 0 20-12 28Q-21 25-21 17L-19 1-27-3-34-12-37-14-36-17-32-17-31-14-25-8Z',
  ],
  cloth: pinned(scarf, 2, 21, -14) + pinned(childScarf, -13, -6, -22, 0.66),
  hand: [26, 6],
};
