import {
  CREAM,
  GOLD,
  GREEN,
  INK,
  MIST,
  ORANGE,
  RED,
  SLATE,
  STEEL,
  WHITE,
  shade,
  type Part,
} from '../../palette.ts';
import { box, fill, line, oval, pair, place } from '../../pen.ts';
import { flame } from './glyphs.ts';

const GLOW = '#6fdcb8';
const laptop =
  box(SLATE, -66, -102, 132, 92) + box(INK, -58, -94, 116, 74, 4) + line(STEEL, 13, 'M-78-7H78');

/** Hardware that stands on the floor, about the middle of its base. */
export const machines = {
  robot: ({ accent }) => [
    pair(line(SLATE, 12, 'M15-36v30h12'), line(SLATE, 9, 'M30-72q24 2 28 26')),
    box(WHITE, -34, -88, 68, 58, 16),
    pair(fill(RED, 'M0-74l18-10v20z')),
    place(
      0,
      -90,
      [
        line(SLATE, 5, 'M0-70v-24'),
        oval(accent, 0, -98, 11),
        box(STEEL, -52, -76, 104, 76, 26),
        box(INK, -42, -64, 80, 52, 18),
        line(GLOW, 13, 'M-22-44v4M12-44v4'),
        line(GLOW, 4, 'M-12-24q4-5 8 0t8 0'),
        fill('#6cc5f0', 'M66-84q18 24 0 26-16-2 0-26'),
      ],
      9,
    ),
  ],
  'burning-laptop': () => [
    flame(-26, -84, 1.05),
    flame(30, -84, 1.5),
    laptop,
    line(RED, 7, 'M-32-74l14 14m0-14l-14 14M18-74l14 14m0-14L18-60M-14-38q14-12 28 0'),
  ],
  'drinking-bird': () => [
    place(-12, 0, [
      place(
        -68,
        0,
        [laptop, oval(GREEN, -30, -60, 16), line(STEEL, 6, 'M-2-68h40M-2-52h24')],
        0,
        0.85,
      ),
      line(SLATE, 8, 'M50-4h64M82-4v-68'),
      place(
        82,
        -72,
        [
          fill(GREEN, 'M8 34q40-4 52-36 8 50-44 58'),
          line('#6cc5f0', 12, 'M0 40V-70'),
          oval(RED, 0, 44, 26),
          fill(GOLD, 'M-18-88l-48 14 48 10'),
          oval(RED, 0, -78, 25),
          fill('#3f5688', 'M-26-94v-8h10v-32h32v32h10v8'),
          oval(WHITE, -6, -80, 9),
          oval(INK, -9, -80, 4),
        ],
        -50,
        0.9,
      ),
      oval(GOLD, 82, -72, 6),
    ]),
  ],
  rack: ({ accent }) => [
    line(accent, 7, 'M50-220c70 10 10 110 44 150s-24 66 6 66'),
    line(RED, 7, 'M-50-160c-60 20 0 100-50 130s-30 26-70 26'),
    box(INK, -68, -250, 136, 244, 12),
    line(INK, 14, 'M-48-7h0m96 0h0'),
    ...[-236, -180, -124, -68].map((y, row) =>
      place(0, y, [
        box(SLATE, -56, 0, 112, 46, 6),
        line(STEEL, 5, 'M-42 16H0M-42 30H0'),
        oval(GLOW, 22, 23, 6),
        oval(row === 1 ? RED : GOLD, 40, 23, 6),
      ]),
    ),
    line(GOLD, 6, 'M-20-212c-30 60 50 60 20 112'),
  ],
  terminal: () => [
    box(shade(CREAM), -84, -62, 168, 62),
    line(SLATE, 7, 'M10-38h52M-62-24h0'),
    box('#e8d9b8', -76, -200, 152, 132, 18),
    box(INK, -60, -184, 120, 92, 18),
    line(GLOW, 6, 'M-40-162h44M-40-144h66M-40-124h12'),
    place(48, -98, [box(GOLD, -24, -18, 48, 48, 2), line(RED, 6, 'M0-8v16m0 12h0')], 8),
    line(
      WHITE,
      3,
      'M76-200l-62 2M76-200l-44 42M76-200l-2 62M28-198q16 12 14 32 20-4 32 14M50-199q8 6 8 16 10-2 17 8',
    ),
    ...[-50, -22].map((x) => line(WHITE, 13, `M${x}-206v-22`) + flame(x, -236, 0.24)),
  ],
  'walking-toaster': () => [
    pair(line(SLATE, 8, 'M26-56l18 24-14 28h24')),
    place(
      8,
      -190,
      [
        fill('#8a5a36', 'M-30 30v-40c-18-30 78-30 60 0v40z'),
        fill(INK, 'M-20 22v-34c-8-14 48-14 40 0v34z'),
      ],
      16,
    ),
    line(ORANGE, 5, 'M-36-150l-10-18M56-148l12-16'),
    box(STEEL, -62, -138, 124, 88, 26),
    box(MIST, -48, -138, 110, 76, 24),
    oval(WHITE, -16, -104, 17),
    oval(WHITE, 26, -102, 13),
    line(INK, 12, 'M-21-108h0M29-98h0'),
    line(RED, 6, 'M-8-76h26'),
  ],
} satisfies Record<string, Part>;
