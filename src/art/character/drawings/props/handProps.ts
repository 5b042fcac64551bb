import {
  CREAM,
  GOLD,
  INK,
  MIST,
  RED,
  SLATE,
  STEEL,
  WHITE,
  WOOD,
  shade,
  type Part,
} from '../../palette.ts';
import { box, fill, line, oval, place } from '../../pen.ts';
import { flame, passed } from './glyphs.ts';

const OCTAGON = 'M-27-65h54l38 38v54L27 65h-54l-38-38v-54z';

/** Things to hold, upright, about the place where the hand closes. */
export const handProps = {
  none: () => [],
  mug: ({ accent }) => [
    line(STEEL, 5, 'M38-48q-10-10 0-20t0-20M58-48q-8-8 0-18'),
    fill(WHITE, 'M16-34h62v46q0 20-20 20H36q-20 0-20-20'),
    box(accent, 16, -14, 62, 18, 0),
  ],
  laptop: () => [
    place(20, -20, [
      box(SLATE, -60, -92, 130, 88),
      box(INK, -52, -84, 114, 70, 4),
      line('#6fdcb8', 6, 'M-36-64l14 12-14 12M-12-38h20'),
      line(STEEL, 12, 'M-70-2H80'),
    ]),
  ],
  baton: () => [line(INK, 7, 'M0 0v-140'), line(WOOD, 15, 'M0 28v-58')],
  pointer: () => [line(SLATE, 7, 'M0 30v-150'), oval(RED, 0, -122, 9)],
  ladder: () => [
    line(shade(GOLD), 12, 'M0-170h74M0-116h74M0-62h74M0-8h74M0 46h74M0 100h74'),
    line(GOLD, 15, 'M0-200v330M74-200v330'),
  ],
  flask: ({ accent }) => [
    fill(WHITE, 'M-14-126h28v32a48 48 0 1 1-28 0'),
    fill(accent, 'M-39-58q20-12 39-2t39 0a41 41 0 1 1-78 2'),
    line(STEEL, 9, 'M-18-126h36'),
    line(WHITE, 10, 'M-16-40h0m28-6h0'),
    line(accent, 16, 'M4-150h0m-18-28h0'),
    oval(accent, 20, -196, 14),
  ],
  rocket: ({ accent }) => [
    place(0, 26, flame(0, 0, 0.7), 180),
    fill(RED, 'M-28-40q-32 18-30 64l36-14h44l36 14q2-46-30-64'),
    fill(WHITE, 'M-24 26C-48-40-36-100 0-138 36-100 48-40 24 26'),
    fill(RED, 'M-26-98Q-16-122 0-138q16 16 26 40-26 8-52 0'),
    oval(SLATE, 0, -60, 19),
    oval(accent, 0, -60, 12),
  ],
  paddle: ({ accent }) => [
    line(INK, 17, 'M0 30v-70'),
    box(INK, -46, -152, 92, 116, 34),
    box(accent, -39, -145, 78, 102, 28),
    oval('#cfe83c', 76, -152, 20),
    line('#8da51c', 6, 'M69-158h0m14 1h0m-7 12h0'),
  ],
  surfboard: ({ accent, main }) => [
    place(-18, 6, [
      fill(GOLD, 'M14 262C-30 100-20-170 52-300 124-170 134 100 90 262l-38-18z'),
      fill(accent, 'M-7-40l118-40 3 50-123 40z'),
      fill(main, 'M-9 24l123-40v18L-9 42z'),
      line(CREAM, 6, 'M52-270v500'),
    ]),
  ],
  'tab-key': () => [
    box(STEEL, -112, -66, 224, 142, 26),
    box(MIST, -112, -66, 224, 128, 26),
    box(WHITE, -96, -62, 192, 104, 20),
    line(INK, 11, 'M-48-14h76M6-38l24 24L6 10M48-38v48'),
  ],
  mallet: () => [
    line(WOOD, 16, 'M0 44v-140'),
    box(SLATE, -48, -134, 96, 56, 10),
    box(STEEL, 26, -138, 26, 64),
    box(STEEL, -52, -138, 26, 64),
  ],
  'stop-sign': () => [
    line(STEEL, 13, 'M0 80v-180'),
    place(8, -140, [
      line(WHITE, 16, OCTAGON),
      fill(RED, OCTAGON),
      line(WHITE, 13, 'M-20 8v-34M-6 0v-38M8 0v-36M21 6v-28M-16 26l-18-18'),
      box(WHITE, -26, -4, 53, 44, 20),
    ]),
  ],
  'router-staff': ({ accent }) => [
    line(WOOD, 13, 'M0 276v-380'),
    line(SLATE, 7, 'M-28-120l-10-42M28-120l10-42'),
    box(SLATE, -44, -124, 88, 32, 10),
    line('#6fdcb8', 8, 'M-24-108h0m16 0h0m16 0h0'),
    line(accent, 8, 'M-14-178q14-12 28 0M-28-196q28-24 56 0'),
  ],
  candle: () => [
    oval('#ffe9a3', 0, -132, 46),
    fill(WHITE, 'M-17-104h34v74h-34'),
    line(CREAM, 9, 'M-12-101v26M0-101v12h12v-12'),
    flame(0, -107, 0.5),
    fill(GOLD, 'M-46-36h92q-8 18-38 18v52h-16v-52q-30 0-38-18'),
  ],
  keyboard: ({ accent }) => [
    line(SLATE, 24, 'M-4 22L4-30'),
    box(INK, -26, -78, 160, 56, 10),
    `<path stroke="${CREAM}" stroke-width="15" stroke-linecap="butt" stroke-dasharray="15 5" d="M2-61h120M-16-40H22M84-40h38"/>`,
    box(accent, -18, -68, 15, 15, 2),
    box(accent, 24, -47, 55, 15, 2),
    line(STEEL, 6, 'M150-50q14 14 28 4t30 8'),
  ],
  extinguisher: () => [
    line(INK, 9, 'M6 26q62-14 58 60'),
    fill(INK, 'M58 80h12l12 44H48z'),
    line(STEEL, 14, 'M0 0v40'),
    fill(RED, 'M-36 74q0-38 36-38t36 38v102q0 10-10 10h-52q-10 0-10-10'),
    box(CREAM, -36, 88, 72, 54, 0),
    flame(0, 135, 0.4),
  ],
  'soldering-iron': ({ main }) => [
    line(INK, 5, 'M0 30c0 70 60 40 40 90s40 60 30 90'),
    line(STEEL, 10, 'M0-50v-52'),
    line(RED, 6, 'M0-106v-16'),
    line(main, 25, 'M0 24v-74'),
    line(STEEL, 26, 'M4-150h0'),
    line(STEEL, 38, 'M-12-186h0m24-12h0m-20-16h0'),
  ],
  'fishing-rod': () => [
    line(SLATE, 3, 'M36-250L143-60'),
    line(INK, 8, 'M0 0Q-20-190 36-250'),
    line(WOOD, 16, 'M0 56v-100'),
    oval(STEEL, 22, 34, 15),
    place(162, -16, [passed(0, 0), line(SLATE, 5, 'M0-48v16q0 10 9 6')], -23),
  ],
} satisfies Record<string, Part>;
