import { stroke } from '../../paint.ts';
import type { Figure } from './figure.ts';
import { pinned } from './pinned.ts';

// The head is drawn about the neck, and the sash about the waist.
const head =
  'M2-16Q8-16 8.5-10L8-9 9.5-6 8-5.5Q8-1.5 3.5-1.5L3 4-2 4-2-3Q-5-5-5.5-10Q-9-8-10-1Q-13 8-23 6Q-16 4-15-5Q-13-18-4-14Q-2-16 2-16Z';
const sash = 'M5.3 0L6.3 4Q0 6-6 4L-11 16-13 11-17 12-7 0Z';

export const walkingThief: Figure = {
  body: [
    pinned(head, 4, 18, 6),
    'M7 18Q12 22 12 28L10.5 33 14 40 22 42 24 45 20 46 11 45 8 41Q9 48 12 54L19 70 21 71 19.5 76 23 93 30 92 31 95 19 100 12 77 2 61-3 74V77L-7 79-18 92-15 97-12 100H-19L-25 89-13 74-11 71-7 54Q-13 57-18 51Q-27 51-33 43Q-16 37-8 25Q-6 19 2 18Z',
  ],
  lines: [['M9 43L-23 60', 1.5]],
  cloth: pinned(sash, 2.5, 40, 8),
  hand: [22, 43],
};

export const pointingThief: Figure = {
  body: [
    pinned(head, 1, 18, -8),
    'M4 18L8 20 19 19 30 14 37 11 37.5 12.5 34 15 33 18 30 18 20 24 9 28 8 32 6 41Q10 48 12 56L16 71 18 72 16 76 16 95 23 99V100H10.5L9 77 1 60-6 74-5.5 76-9 78-16 95-11 99V100H-22L-16 76V72L-13 71-8 55Q-13 57-17 52Q-26 53-32 45Q-16 38-10 25Q-8 19-1 18Z',
  ],
  lines: [['M9 42L-22 61', 1.5]],
  cloth: pinned(sash, 0.8, 40),
  hand: [32, 15],
};

export const kneelingThief: Figure = {
  body: [
    pinned(head, 9, 46, 14),
    'M12 46Q16 51 15 57L21 63 31 64 36 63 35 66 30 68 19 68 11 62 6 72 22 74Q27 75 26 80L23 95 30 98V100H17L17 84 4 85 2 96Q1 100-3 100H-30V97L-22 93-8 93-9 79Q-17 80-24 73Q-9 63-2 51Q1 46 7 45Z',
  ],
  cloth: pinned(sash, 1.5, 68, 14),
  hand: [33, 65],
};

/** On a stool with a coat over her knees, drawing out the thread. */
export const sewingThief: Figure = {
  body: [
    pinned(head, 2, 41, 20),
    'M4 41Q9 45 9 49L19 50 25 39 25 35 28 34 29.5 37 23 54Q21 57 17 56L7 57 6 61 17 63 18 67 5 68 20 71Q25 72 24 78L21 95 28 98V100H15L14 82-8 82Q-13 80-12 72L-19 70Q-10 58-7 48Q-5 41 0 40Z',
    'M-16 82H6V85H4L7 100H4L0 85H-10L-14 100H-17L-14 85H-16Z',
  ],
  cloth: 'M3 69Q12 62 21 67Q28 70 29 78L36 88 32 91 27 85 27 93Q19 90 11 93L10 80Q4 78 3 69Z',
  detail: (stage, ink) =>
    stroke('M28 35Q33 52 20 67', stage.palette.light, 0.6) +
    stroke('M27 36L32 29', '#ffffff', 0.9) +
    stroke('M18 71L22 72M17 75L21 76M17 79L21 80', ink, 0.7),
  hand: [28, 35],
};
