import { fill, stroke } from '../../paint.ts';
import { d } from '../../shapes.ts';
import { lampColour } from '../../stage.ts';
import { flame } from '../parts/flames.ts';
import type { Figure } from './figure.ts';

export const campfire: Figure = {
  body: ['M-58 100q2-14 16-12q8 2 8 12zM36 100q2-13 14-12q9 2 9 12z'],
  lines: [['M-52 98L4-34M52 98L-4-34M0-24V4', 3]],
  detail: (stage, ink) =>
    flame(stage, 0, 94, 70) +
    stroke('M-30 97L26 88M30 97L-24 88', ink, 7) +
    stroke('M-13 16Q0-8 13 16', ink, 2) +
    fill('M-17 14H17L15 18Q22 36 0 37Q-22 36-15 18Z', ink),
};

export const egg: Figure = {
  body: ['M-62 100L-50 88-70 78-42 82-50 68-26 84H26L52 68 44 82 70 78 52 90 62 100Z'],
  detail: (stage, ink) =>
    stage.glow(0, 48, 170, stage.palette.accent, 0.85) +
    fill(
      'M0 0C22 0 36 40 36 60C36 104-36 104-36 60C-36 40-22 0 0 0Z',
      stage.pool(-4, 52, 56, '#fffbe0', '#ffd775', stage.palette.accent),
    ) +
    stroke('M-26 26L-12 36-4 26 6 42 18 34 31 42M6 42L2 56', ink, 1.8, 0.7) +
    stroke('M-48 86Q0 104 48 84M-40 96L30 88M-30 86L44 97', ink, 6),
};

/** A cage on a post, with its floor 36 hundredths of the way up and centred on the prop's x. */
export const gibbet: Figure = {
  body: ['M33 100L34 0H38L39.5 100ZM-8 4H46V7.5H-9ZM-15 63.5H15V66H-15ZM28 100l5-6h7l6 6z'],
  lines: [
    ['M35 24L19 7', 2.2],
    ['M0 7V21', 0.9],
    [
      'M-14 64V36Q-14 23 0 21Q14 23 14 36V64M-8.5 64V36Q-8 24 0 21Q8 24 8.5 36V64M-3 64V36L0 21 3 36V64M-14 36H14',
      0.6,
    ],
  ],
  detail: (_, ink) =>
    fill('M14 4l.5-2-5 1 4-3Q15-3 18-3.5Q19-6 21-5l2.5 1-2.5.6Q21 0 16.5 2V4z', ink),
};

const tiers = [
  { y: 18, count: 3 },
  { y: 40, count: 5 },
  { y: 62, count: 7 },
];
const wicks = tiers.flatMap(({ y, count }) =>
  Array.from({ length: count }, (_, i) => [(i - (count - 1) / 2) * 9, y] as const),
);

/** An iron stand with three tiers of candles. */
export const candles: Figure = {
  body: ['M-14 100Q-3 96-2 86H2Q3 96 14 100Z'],
  lines: [['M0 90V18M-11 18H11M-20 40H20M-29 62H29M-9 18L0 27 9 18M-24 62Q0 84 24 62', 1.8]],
  detail: (stage) =>
    stage.glow(0, 38, 70, lampColour, 0.6) +
    stroke(wicks.map(([x, y]) => d`M${x} ${y - 2}v-6`).join(''), '#f0cf9c', 2.4) +
    fill(wicks.map(([x, y]) => d`M${x} ${y - 10}q-4-3 0-8q4 5 0 8z`).join(''), '#fffbe6'),
};

const standard = 'M0 5Q14 0 26 5T54 7L45 18 55 30Q40 35 26 29T0 30Z';

/** A royal flag on a tall pole, in purple and gold under any palette. */
export const flag: Figure = {
  body: ['M0-3L2.5 2 0 5-2.5 2Z'],
  lines: [['M0 100V3', 1.6]],
  detail: (_, ink) =>
    fill(standard, '#7a35c2') +
    stroke(standard, ink, 0.9) +
    fill('M13 23L10 10 17 16 22 8 26 17 34 13 30 25Q21 21 13 23Z', lampColour),
};
