import { CREAM, GOLD, INK, MIST, SLATE, WHITE, shade } from '../../palette.ts';
import { box, fill, line, pair } from '../../pen.ts';
import { neck, trunk, type Outfit } from './outfit.ts';

const OXFORD = '#a5cdf7';

const collar = (colour: string): string => pair(fill(colour, 'M0 24L26-10l16 12-14 40z'));

/** What people wear to work, or to be seen at it. */
export const officeWear = {
  tee: (palette) => ({
    front: [
      trunk(palette.main),
      neck(palette),
      line(WHITE, 8, 'M-18 74l-20 18 20 18M22 74l20 18-20 18'),
    ],
    sleeve: palette.main,
    cut: 'short',
  }),
  shirt: (palette) => ({
    front: [
      trunk(OXFORD),
      neck(palette),
      collar(WHITE),
      fill(palette.accent, 'M-11 22h22l-4 18 13 86-20 22-20-22 13-86z'),
      line(WHITE, 5, 'M30 86h24'),
    ],
    sleeve: OXFORD,
  }),
  fleece: (palette) => ({
    front: [
      trunk(palette.main),
      neck(palette),
      collar(WHITE),
      line(palette.deep, 5, 'M0 28v170M-34 130l-12 34M36 130l12 34'),
      box(palette.accent, 22, 62, 30, 13, 4),
    ],
    sleeve: OXFORD,
  }),
  blazer: (palette) => ({
    front: [
      trunk(palette.main, 204, 82),
      fill(WHITE, 'M-28-4h56L16 120l10 82h-52l10-82z'),
      neck(palette),
      pair(fill(palette.deep, 'M26-6l26 10 4 36-14 6 10 14-37 66z')),
      fill(palette.accent, 'M48 92l8-16 8 8 6-6v14z'),
    ],
    sleeve: palette.main,
  }),
  hoodie: (palette) => ({
    front: [
      trunk(palette.main, 196, 84),
      fill(
        shade(palette.main),
        'M-76-8q0-30 76-30t76 30Q60 36 0 40-60 36-76-8M-34 128h72l18 46H-52z',
      ),
      neck(palette),
      line(WHITE, 6, 'M-16 36q-6 24-2 48M20 36q8 18 4 38'),
    ],
    sleeve: palette.main,
  }),
  cardigan: (palette) => ({
    front: [
      trunk(palette.main, 210, 84),
      fill(CREAM, 'M-32-4h64L0 100z'),
      neck(palette),
      collar(WHITE),
      line(palette.deep, 9, 'M-36 2L0 102 36 2M0 102v114M-58 160h30M30 160h30'),
      line(GOLD, 11, 'M0 116h0m0 32h0m0 32h0'),
    ],
    sleeve: palette.main,
  }),
  'loud-shirt': (palette) => ({
    front: [
      trunk(palette.main, 196, 84),
      ...['M-44 76', 'M40 62', 'M14 128', 'M-44 160', 'M52 168'].map(
        (at) =>
          line(palette.accent, 17, `${at}m0-12h0m12 9h0m-5 14h0m-14 0h0m-5-14h0`) +
          line(CREAM, 10, `${at}h0`),
      ),
      fill(palette.flush, 'M-22-24h48V0L0 56-22 0'),
      pair(fill(CREAM, 'M0 56L24-8l28 30-20 4 4 14z')),
    ],
    sleeve: palette.main,
    cut: 'short',
  }),
  pyjamas: (palette) => ({
    front: [
      trunk(palette.main, 198, 82),
      line(palette.soft, 7, 'M-58 26l-6 172M-30 30l-2 174M30 30l2 174M58 26l6 172'),
      neck(palette),
      collar(WHITE),
      line(WHITE, 12, 'M0 66h0m0 42h0m0 42h0'),
    ],
    sleeve: palette.main,
  }),
  apron: ({ main, accent }) => ({
    front: [
      trunk(SLATE),
      box(INK, -30, -18, 64, 38, 14),
      fill(main, 'M-42 56h86q4 56 34 68l6 132q-84 20-166 0l6-132q30-12 34-68'),
      line(main, 9, 'M-37 58l-5-54M39 58l5-54'),
      line(accent, 9, 'M-14 160l-6-32'),
      line(MIST, 9, 'M12 160l4-38'),
      box(shade(main), -36, 154, 76, 52),
      line(GOLD, 10, 'M-32 68h0m66 0h0'),
    ],
    sleeve: SLATE,
  }),
} satisfies Record<string, Outfit>;
