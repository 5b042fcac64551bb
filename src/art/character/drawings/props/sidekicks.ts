import { GOLD, GREEN, INK, ORANGE, RED, SLATE, WHITE, type Part } from '../../palette.ts';
import { box, fill, line, oval, pair, place } from '../../pen.ts';

/** Small company that stays by the head, and so comes along to the group picture. */
export const sidekicks = {
  none: () => [],
  crab: () => [
    place(
      -102,
      12,
      [
        pair(
          line(ORANGE, 7, 'M24 10l16 8v12M14 14l8 18M28-6q18-2 20-18M11-14v-16'),
          fill(ORANGE, 'M48-18q-22-8-10-32l10 16 8-18q14 26-8 34'),
          oval(WHITE, 11, -32, 9),
          oval(INK, 11, -32, 4),
        ),
        oval(ORANGE, 0, 0, 35, 22),
        line(INK, 4, 'M-8 0q8 8 16 0'),
      ],
      -26,
    ),
  ],
  'status-dot': () => [
    place(108, -208, [oval('#2fbf6c44', 0, 0, 54), oval(WHITE, 0, 0, 40), oval(GREEN, 0, 0, 32)]),
  ],
  duck: () => [
    place(-4, -206, [
      fill(ORANGE, 'M26-38l24 6-22 10'),
      fill(GOLD, 'M-42-20q18 14 36 8a23 23 0 1 1 30-2Q40 18 0 18-38 18-42-20'),
      oval(INK, 18, -37, 4),
      line(ORANGE, 4, 'M-18-2q10 12 26 2'),
    ]),
  ],
  pager: () => [
    place(
      186,
      -70,
      [
        box(SLATE, -38, -26, 76, 52, 10),
        box(RED, -29, -17, 58, 24, 4),
        line(WHITE, 5, 'M-12-11v5m12-5v5m12-5v5M-24 16h10'),
        pair(line(RED, 5, 'M50-14q7 14 0 28M63-22q11 22 0 44')),
      ],
      14,
    ),
  ],
} satisfies Record<string, Part>;
