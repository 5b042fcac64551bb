import { mix } from '../../colour.ts';
import { fill, stroke } from '../../paint.ts';
import { oval } from '../../shapes.ts';
import type { Figure } from './figure.ts';
import { pinned } from './pinned.ts';

const gull =
  'M23 20L29 18Q24 11 15 7Q27 6 32 15Q32 5 39-1Q40 9 37 16Q40 13 42 15.5L45.5 17 42 18Q39 23 32 22Z';

/** A woman in a wind-blown skirt, with a gull on her fist. */
export const navigator: Figure = {
  body: [
    'M1 2Q7 2 7.5 8L9 11.5 7.3 12Q7.5 16 3 16.5V19Q8 21 9 26L19 30 30 25 33 24 35 26 33 29 19 36 8 33 5 42Q12 58 13 84L7 85V96L13 99V100H2L1 86H-5L-7 96-3 100H-12V85Q-24 85-33 76Q-14 62-7 42L-9 38-17 35Q-19 33-17 30L-8 21-3 19Q-10 20-15 18Q-23 22-30 16Q-20 16-15 11Q-9 9-7 6Q-4 2 1 2Z',
  ],
  lines: [['M33 25V21', 0.9]],
  cloth: 'M5.5 40L6.5 45Q0 46-7 44Q-13 52-24 53L-20 49-24 46Q-12 46-7 40Z',
  detail: (_, ink) => fill(gull, '#ffffff') + stroke(gull, ink, 0.7),
  hand: [33, 26],
};

/** Broad and bearded, with an axe aloft and one boot on a keg. */
export const raider: Figure = {
  body: [
    'M2 0Q9 2 10 9L9.5 10 12 13.5 10 14Q13 19 12 23L22 23 25 12Q23 7 27 6Q32 6 31 12L29 27Q28 31 24 32L15 36Q17 46 15 54L27 59Q31 61 30 66L28 78 35 81V83H20L20 69 4 67-2 80-5 95 1 98V100H-15L-13 79-12 70-22 74-24 69-31 71Q-22 50-22 32L-25 30-20 26-22 23-15 21Q-11 17-6 17L-11 19-6 9Q-5 2 2 0Z',
    'M28-15L33-14Q37-16 39-21Q46-11 40 0Q37-6 32-8H28L22-11Z',
    'M19 83H37Q40 92 37 100H19Q16 92 19 83Z',
  ],
  lines: [['M26 20L30-18', 2.2]],
  cloth: oval(-7, 45, 15),
  detail: (stage, ink) =>
    fill(oval(-7, 45, 4), ink) +
    stroke(`${oval(-7, 45, 13)}M-7 32V58M-20 45H6`, ink, 0.9) +
    stroke('M18 88H38M18 95H38', mix(ink, stage.palette.haze, 0.3), 0.9),
  hand: [28, 9],
};

const cockedHat = 'M-11 0Q-6 2-4-3Q2-6 7-2Q10 1 15-1Q13 7 7 8L-5 8Q-10 6-11 0Z';

/** Senseless on his back across a sea chest, one arm trailing, and his hat fallen beside him. */
export const fallenCaptain: Figure = {
  body: [
    'M-25 70Q-26 64-30 65L-32 66-35.5 63.5-36.5 67Q-43 68-43 75Q-41 82-34 80L-25 78Z',
    'M-2 76L17 70Q22 69 24 73L30 93 38 95 39 100H25L17 81 10 85 28 95 46 95 49 87 52 87 52 100H22L-2 91Z',
    'M-24 80H2V100H-24Z',
    'M-31 90L-34 96-41 96-42 98-38 100H-30L-26 92Z',
    pinned(cockedHat, -58, 91, -8),
  ],
  cloth: 'M-27 69Q-16 63-4 72L6 74 4 84 12 97Q0 96-6 84L-21 81-26 93-32 91-28 78Z',
  detail: (_, ink) => stroke('M-21 73V81M-3 73L-6 84', ink, 1.6),
};
