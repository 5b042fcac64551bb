import {
  GOLD,
  GREEN,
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
import { box, card, fill, line, oval, pair, place } from '../../pen.ts';
import { failed, flame } from './glyphs.ts';

const LEAF = '#3f9f72';
const pot = fill('#e08a5b', 'M-40-58h80L30 0h-60z') + box(shade('#e08a5b'), -46, -68, 92, 20, 6);
const grave = (colour: string): string =>
  fill(colour, 'M-42 0v-72a42 42 0 0 1 84 0V0') +
  line(WHITE, 4, 'M-22-68a22 22 0 1 0 0-1h44M0-90q-18 22 0 44 18-22 0-44M-20-26h40');

/** Everything else that stands on the floor, about the middle of its base. */
export const furnishings = {
  plant: () => [
    pair(fill(LEAF, 'M0-60q0-80 70-96 4 76-70 96')),
    fill(shade(LEAF), 'M0-60q-50-80 0-150 50 70 0 150'),
    pot,
  ],
  cactus: () => [
    line(LEAF, 44, 'M0-70v-110'),
    line(LEAF, 24, 'M0-104q-50 6-48-46M0-124q50 6 48-46'),
    line(shade(LEAF), 4, 'M-8-80v-96M8-80v-96'),
    line(RED, 16, 'M0-204h0m12-4h0'),
    pot,
  ],
  easel: ({ main, soft }) => [
    line(WOOD, 11, 'M-20-400L-70-5M20-400L70-5M-52-120H52'),
    card(soft, -96, -388, 192, 190),
    line(WOOD, 12, 'M-102-196h204'),
    line(soft, 22, 'M-60-228v-4M-24-228v-8M12-228v-4M48-228v-10'),
    line(main, 10, 'M-70-266l36-8 26 8Q60-280 84-446M60-426l25-26 17 32'),
  ],
  cauldron: ({ accent }) => [
    line(accent, 44, 'M-34-126h0m34-12h0m36 12h0'),
    line(accent, 14, 'M-20-186h0m46-22h0'),
    pair(line(INK, 14, 'M40-30l12 24')),
    fill(SLATE, 'M-56-114C-100-50-56-16 0-16s100-34 56-98'),
    line(INK, 18, 'M-64-114H64'),
    line(
      WHITE,
      6,
      'M-16-88q-10 0-10 10t-8 12q8 2 8 12t10 10M16-88q10 0 10 10t8 12q-8 2-8 12t-10 10',
    ),
  ],
  graveyard: () => [
    place(52, -6, grave(shade(MIST)), 9, 1.25),
    place(-34, 0, grave(STEEL), -5),
    line(LEAF, 5, 'M22 0q-4-20 6-36'),
    oval(GOLD, 30, -40, 10),
  ],
  trophy: () => [
    box(SLATE, -62, -34, 124, 34, 4),
    box(RED, -54, -66, 116, 32, 4),
    box(STEEL, -60, -98, 118, 32, 4),
    line(WHITE, 7, 'M-40-17h60M-32-50h40M-38-82h70'),
    pair(line(GOLD, 8, 'M30-176q36-4 22 20-8 12-26 12')),
    fill(GOLD, 'M-36-186h72q0 50-29 60v14l18 14h-50l18-14v-14q-29-10-29-60'),
  ],
  'square-wheel': () => [
    place(
      0,
      -86,
      [
        line(WOOD, 9, 'M-60 0H60M0-60V60M-56-56L56 56M56-56L-56 56'),
        line(SLATE, 22, 'M-68-68H68V68H-68z'),
        line(WOOD, 7, 'M-56-56H56V56H-56z'),
        oval(GOLD, 0, 0, 18),
        oval(INK, 0, 0, 6),
      ],
      8,
    ),
  ],
  'velvet-rope': () => [
    ...[0, 1, 2, 3, 4, 5, 6].map((n) =>
      box(n % 2 ? STEEL : WHITE, -46 + ((n * 7) % 16), -22 - n * 22, 80, 21, 3),
    ),
    failed(18, -170, 10),
    line(RED, 13, 'M-76-130Q0-30 76-130'),
    pair(line(GOLD, 11, 'M80-140V-6M60-5h40'), oval(GOLD, 80, -148, 15)),
  ],
  'burning-bin': () => [
    flame(-22, -84, 0.9),
    flame(20, -84, 1.3),
    fill(STEEL, 'M-58-100H58L46 0h-92z'),
    line(SLATE, 6, 'M-26-76l3 54M0-76v54M26-76l-3 54'),
    line(SLATE, 14, 'M-60-100H60'),
  ],
  pond: () => [
    oval('#6cc5f0', 0, -6, 104, 22),
    failed(-54, -22, -14),
    failed(4, -8, 10),
    failed(60, -24, 22),
    line(WHITE, 4, 'M-80 2q24 8 44 0M40 4q20 6 40-4'),
    line(GREEN, 6, 'M92-14l4-44M100-10l14-30'),
  ],
  cat: () => [
    line('#f0a04b', 18, 'M50-10q44 0 30-40'),
    fill('#f0a04b', 'M-40 0c-10-90 110-90 104 0'),
    line('#cf7a2c', 7, 'M14-62v16M36-56l-5 14'),
    fill('#f7b566', 'M-74-36l-2-42 28 18h16l28-18-2 42Q-4 0-40 0t-34-36'),
    line(INK, 4, 'M-64-32q7 7 14 0M-30-32q7 7 14 0M-42-20h4'),
    line(STEEL, 5, 'M-20-116h16l-16 18h16M8-150h22L8-126h22'),
  ],
} satisfies Record<string, Part>;
