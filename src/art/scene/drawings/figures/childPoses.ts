import { mix } from '../../colour.ts';
import { fill, stroke } from '../../paint.ts';
import type { Figure } from './figure.ts';
import { pinned } from './pinned.ts';

// Heads and scarves are drawn about the neck.
export const childHead =
  'M-1-24Q8-24 10-18L15-16 10-14.5 10-12 12-9 10-8Q10-3 4-2L4 4-4 4-4-3-9-2-8-5-12-5Q-10-9-12-13Q-18-13-20-9Q-19-23-1-24Z';
export const childScarf = 'M4-2Q-1 0-5-3Q-13 1-22-2L-19 2-22 5Q-12 6-5 2Q0 6 7 3Z';
const pack = 'M-10 7Q-22 4-23 14L-24 26Q-18 31-10 28Z';

export const walkingChild: Figure = {
  body: [
    pinned(childHead, 4, 25, -4),
    pinned(pack, 5, 26, 6),
    'M8 25Q14 29 13 38L17 45 26 44 30 46 27 50 14 53 13 56 18 69 15 71 19 80 22 92 30 90 31 93 18 100 11 83 4 73-2 74-6 84-18 91-15 97-12 100H-19L-26 88-13 79-12 72Q-21 70-27 63Q-14 52-9 34Q-7 27 0 25Z',
  ],
  cloth: pinned(childScarf, 4, 25, 4),
  hand: [28, 46],
};

export const reachingChild: Figure = {
  body: [
    pinned(childHead, 1, 26, -22),
    pinned(pack, 2, 27),
    'M5 27L18 22 27 11 27 6 31 4 34 7 31 13 22 28 11 38Q11 54 14 70L8 72 7.5 92 13 98V100H6L1 93 0 73H-3L-8 83-17 92-15 99H-19L-24 90-14 79-13 71Q-20 69-25 64Q-14 52-10 36Q-8 28-3 26Z',
  ],
  cloth: pinned(childScarf, 1, 26, -8),
  hand: [30, 7],
};

/** Knees drawn up, head down, and a fist to one eye. */
export const huddledChild: Figure = {
  body: [
    pinned(childHead, 0, 59, 26),
    'M-5 57Q-17 64-19 82Q-21 96-13 100H6L25 86 29 100H46L45 97 37 94 34 78Q32 72 26 74L7 85 4 62Z',
    'M0 62L18 71 17.5 61Q14 57 16.5 54Q21 52 23 56L22.5 61 26 76Q24 80 19 79L-2 73Z',
  ],
  cloth: 'M5 60Q0 59-4 54Q-16 60-20 75L-16 72-14 78Q-11 66-4 61Q0 66 6 65Z',
  detail: (stage, ink) =>
    stroke('M-6 70Q6 78 20 79.5', mix(ink, stage.palette.haze, 0.3), 0.7) +
    fill('M10.5 53Q13.5 58 10.5 58.6Q7.5 58 10.5 53Z', stage.palette.light),
  hand: [20, 56],
};
