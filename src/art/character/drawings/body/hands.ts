import type { Part } from '../../palette.ts';
import { fill, line } from '../../pen.ts';

const fist: Part = ({ skin, flush }) => [
  fill(skin, 'M-22-6q0-18 20-18h12q13 0 13 14v20q0 14-15 14h-8q-22 0-22-22'),
  line(flush, 3, 'M-6-11h26M6 1h16M6 12h14'),
];

/** Hands about the middle of the palm, fingers up. A fist closes round an upright handle. */
export const hands = {
  fist,
  open: ({ skin }) => [
    line(skin, 40, 'M0 2h0'),
    line(skin, 12, 'M-13-4l-11-22M-5-10l-4-28M5-10l3-28M13-4l9-24M10 10l22-8'),
  ],
  flat: ({ skin, flush }) => [
    fill(skin, 'M-16 20q-8-26-2-46 14-14 30-2l4 14q14-12 18-2-2 18-18 36'),
    line(flush, 3, 'M-8-29v17M2-30v17'),
  ],
  point: (palette) => [
    line(palette.flush, 17, 'M10-14v-32'),
    line(palette.skin, 12, 'M10-10v-36'),
    ...fist(palette),
  ],
  thumb: (palette) => [line(palette.skin, 15, 'M-8-14q2-14-3-28'), ...fist(palette)],
  crossed: (palette) => [
    line(palette.flush, 13, 'M-7-14l17-36'),
    line(palette.skin, 13, 'M9-14l-16-38'),
    ...fist(palette),
  ],
  peace: (palette) => [line(palette.skin, 13, 'M-6-14l-10-36M8-14l8-36'), ...fist(palette)],
} satisfies Record<string, Part>;
