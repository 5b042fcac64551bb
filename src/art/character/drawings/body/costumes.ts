import { CREAM, GOLD, INK, MIST, SLATE, WHITE, shade } from '../../palette.ts';
import { box, fill, line, oval, pair } from '../../pen.ts';
import { sparkle } from '../props/glyphs.ts';
import { neck, trunk, type Outfit } from './outfit.ts';

/** What people wear in their own idea of the job. */
export const costumes = {
  tailcoat: (palette) => ({
    back: [fill(palette.deep, 'M-76 130q-34 90-122 116 64 20 112-12-6 34-34 60 110-10 170-120')],
    front: [
      box(palette.accent, -44, -4, 88, 192, 10),
      neck(palette),
      line(INK, 6, 'M-14 84l14 12-14 12M6 110h14'),
      pair(
        fill(palette.main, 'M24-6C62 0 80 18 80 56l-2 112-46 22Q44 90 24-6'),
        fill(palette.deep, 'M24-6l28 8 6 34-12 6 10 12-19 66Q36 50 24-6'),
      ),
    ],
    sleeve: palette.main,
  }),
  robe: ({ main, accent }) => ({
    front: [
      trunk(main, 336, 124),
      line(accent, 11, 'M-118 334Q0 356 118 334M-78 152q78 20 156 0M24 162q-6 30 8 56'),
      sparkle(CREAM, -44, 230, 22),
      sparkle(CREAM, 64, 274, 18),
      sparkle(CREAM, -10, 298, 13),
      sparkle(CREAM, 10, 84, 18),
    ],
    sleeve: main,
    cut: 'bell',
  }),
  cloak: ({ main, deep, accent }) => ({
    back: [
      fill(
        deep,
        'M-60 0Q-130 130-206 304q40-14 62 22 36-22 66 8 40-22 78 0 40-26 74-4 28-28 70-14Q120 130 60 0',
      ),
      pair(fill(deep, 'M20 20Q100 10 132-70 70-56 20-30')),
    ],
    front: [
      trunk(main),
      fill(deep, 'M-74 18Q-50-14 0-14t74 32Q40 50 0 30-40 50-74 18'),
      oval(accent, 0, 32, 13),
      line(WHITE, 7, 'M-14 92a24 24 0 1 0 30 0M1 82v26'),
    ],
    sleeve: main,
    cut: 'bell',
  }),
  shawl: ({ main, deep, soft, accent }) => ({
    front: [
      trunk(deep, 326, 96),
      fill(main, 'M-26-10Q-84-4-94 60l-20 190Q-30 220 0 110 30 220 114 250L94 60Q84-4 26-10'),
      pair(
        line(soft, 7, 'M108 226Q46 196 22 120'),
        line(soft, 5, 'M110 252v20M92 246v20M74 236v20M56 222v20M40 206v18'),
      ),
      line(accent, 6, 'M-24 4L4 150 30 4'),
      box(CREAM, -17, 146, 42, 54, 6),
      line(SLATE, 5, 'M-6 188h20'),
      oval(soft, 4, 168, 10),
    ],
    sleeve: deep,
  }),
  waistcoat: ({ main, deep, accent }) => ({
    front: [
      trunk(SLATE, 180),
      pair(fill(main, 'M24-6C62 0 80 18 80 56v112l-50 14Q20 90 24-6')),
      line(deep, 20, 'M-72 176Q0 204 72 188'),
      box(GOLD, -18, 178, 38, 28),
      fill(accent, 'M-46-12h92Q44 40 2 78-44 40-46-12M-40-4l-50-6 20 18-16 24z'),
      sparkle(GOLD, 54, 98, 18),
    ],
    sleeve: SLATE,
  }),
  'lab-coat': (palette) => ({
    front: [
      trunk(WHITE, 262, 104),
      fill(palette.main, 'M-28-4h56l6 196h-64z'),
      fill(palette.deep, 'M-30 190h64l4 82q-36 3-72 0z'),
      neck(palette),
      pair(fill(MIST, 'M26-6l28 10 4 36-14 6 10 14-23 56z')),
      fill(SLATE, 'M38 274q0-26 16-22 4-28 22-16 14-18 24 0l4 27zM-74 196q12-16 22-2t-4 20-18-18'),
      line(MIST, 6, 'M48 164h28'),
    ],
    sleeve: WHITE,
  }),
  'fishing-vest': (palette) => ({
    front: [
      trunk(CREAM),
      neck(palette),
      pair(
        fill(palette.main, 'M26-6C62 0 80 18 80 56v134l-66 8V70z'),
        box(shade(palette.main), 26, 66, 38, 34, 6),
        box(shade(palette.main), 24, 122, 46, 46, 6),
        line(GOLD, 8, 'M45 76h0M47 134h0'),
      ),
    ],
    sleeve: CREAM,
    cut: 'short',
  }),
} satisfies Record<string, Outfit>;
