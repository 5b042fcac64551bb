import type { Figure } from './figure.ts';
import { pinned } from './pinned.ts';

// The head is drawn about the top of the neck. The load is drawn where a standing mule carries it.
const head =
  'M-4-10Q-10-20-9-31Q-1-25 1-13Q1-24 6-31Q10-21 6-10Q12-5 15 3L23 16Q24 24 17 23Q10 18 3 15L-2 11-8 0Z';
const pack = 'M-27 42Q-30 27-20 26Q-22 16-10 16Q0 16 0 24Q12 23 11 42Z';
const poles = 'M-20 28L-34 14M-8 18L-13 7';
const blanket = 'M-24 41Q-8 44 8 41L7 60 3 57-1 61-5 58-9 62-13 58-17 61-21 57-24 59Z';

/** Nose to the sky, and ears back. */
export const gazingMule: Figure = {
  body: [
    pinned(head, 35, 17, -68),
    'M-42 42Q-30 36-10 40Q8 41 16 36Q24 28 28 16L44 21Q36 40 30 62L26 70 27 83 26 95 29 100H21L21 84 18 71 15 84 11 95 13 100H5L9 83 9 70Q-8 75-22 68L-26 80-22 95-19 100H-27L-32 81-32 72-41 84-42 95-39 100H-47V81Q-44 72-47 62L-47 51Q-51 60-50 70L-55 80Q-58 52-42 42Z',
    pack,
  ],
  lines: [[poles, 2]],
  cloth: blanket,
};

/** Lying down, with its legs folded and its load still on. */
export const restingMule: Figure = {
  body: [
    pinned(head, 42, 60, 6),
    'M-42 70Q-30 64-10 68Q8 69 18 64Q27 54 39 50L42 71Q34 78 31 89L42 92Q47 96 42 100H-46L-62 99Q-52 94-52 84Q-50 74-42 70Z',
    pinned(pack, 0, 28),
  ],
  lines: [[pinned(poles, 0, 28), 2]],
  cloth: pinned(blanket, 0, 28),
};
