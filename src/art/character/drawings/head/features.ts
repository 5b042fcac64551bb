import { INK, WHITE, type Palette } from '../../palette.ts';
import { fill, line, oval, pair, place } from '../../pen.ts';

const both = (...eye: string[]): string => place(-32, 2, eye) + place(32, 2, eye);
const bead = oval(INK, 0, 0, 8, 11) + oval(WHITE, 3, -4, 3);
const lidded = (look: number): string =>
  fill(WHITE, 'M-17-3h34q0 17-17 17t-17-17') +
  fill(INK, `M${look - 9}-3h18v4a9 9 0 0 1-18 0`) +
  line(INK, 5, 'M-18-3h36');
const TONGUE = '#f4797c';
const THROAT = '#58192d';

/** Pairs of eyes, about the bridge of the nose. */
export const eyes = {
  beads: both(bead),
  wink: place(32, 2, bead) + line(INK, 6, 'M-45 5q13-13 26 0'),
  shut: both(line(INK, 6, 'M-14 1q14 14 28 0')),
  smiling: both(line(INK, 6, 'M-13 6q13-18 26 0')),
  sidelong: both(lidded(6)),
  drowsy: both(
    fill(WHITE, 'M-16 2q16 4 32 0-2 14-16 14T-16 2'),
    fill(INK, 'M-8 3h18a9 10 0 0 1-18 0'),
    line(INK, 5, 'M-17 1q17 6 34 0'),
  ),
  level: both(lidded(-1)),
  wide: both(oval(WHITE, 0, 0, 18, 20), oval(INK, 4, -2, 8)),
  shining: both(oval(WHITE, 0, 0, 18, 20), oval(INK, 4, -4, 13), oval(WHITE, 8, -9, 5)),
  odd: oval(WHITE, -32, 2, 15) + oval(WHITE, 32, -1, 21) + line(INK, 13, 'M-28 2h0M34-2h0'),
  narrow:
    pair(fill(WHITE, 'M15 4l35-7q-2 16-18 15-12 0-17-8'), line(INK, 6, 'M15 3l36-7')) +
    line(INK, 14, 'M-28 4h0M36 3h0'),
};

/** The centre lines of pairs of brows. */
export const brows = {
  easy: 'M-46-26q13-9 26-3M46-26q-13-9-26-3',
  high: 'M-47-31q13-14 27-7M47-31q-13-14-27-7',
  stern: 'M-50-29q18 0 34 13M50-29q-18 0-34 13',
  pleading: 'M-49-26q18-1 29-13M49-26q-18-1-29-13',
  cocked: 'M-48-20l30 4M18-29q14-21 33-6',
  flat: 'M-48-19h29M48-19h-29',
};

/** Mouths, about the middle of the upper lip. */
export const mouths = {
  smile: line(THROAT, 5, 'M-17 2q17 16 34 0'),
  smirk: line(THROAT, 5, 'M-13 7q21 7 35-9'),
  flat: line(THROAT, 5, 'M-13 8h27'),
  frown: line(THROAT, 5, 'M-13 11q13-10 28-2'),
  pursed: oval('#c9485b', 2, 9, 17, 10) + line(THROAT, 3, 'M-14 9h32'),
  round: oval(THROAT, 2, 9, 9, 12) + oval(TONGUE, 2, 16, 6, 4),
  teeth:
    fill(WHITE, 'M-29-2q31 6 60-5-5 29-30 29-22 0-30-24') + line(THROAT, 3, 'M-31-2q33 6 64-5'),
  laugh:
    fill(THROAT, 'M-29-4q29 5 58-2 0 37-28 37-27 0-30-35') +
    fill(WHITE, 'M-24-2q24 4 48-2l-2 11q-22 4-44 1') +
    fill(TONGUE, 'M-15 26q16-15 32-1-16 12-32 1'),
  clenched:
    fill(THROAT, 'M-35-4q35 7 70-4 1 35-34 35t-36-31') +
    fill(WHITE, 'M-31 0q31 6 62-3-2 26-30 26t-32-23') +
    line(THROAT, 2, 'M-14 2v18M1 2v21M16 0v19'),
  straw:
    line(THROAT, 5, 'M-13 8q18 4 32-5') +
    line('#e9b04c', 4, 'M14 6q32-4 58 8') +
    line('#e9b04c', 10, 'M68 12l17 9'),
};

/** Marks on the skin, under the other features. */
export const marks = {
  bags: ({ flush }: Palette): string => both(fill(flush, 'M-19 8h38q-2 20-19 20t-19-20')),
  lines: ({ flush }: Palette): string => pair(line(flush, 3, 'M24 36q9 7 10 18M54 6l8 3')),
  freckles: ({ flush }: Palette): string => pair(line(flush, 5, 'M38 27h0m11 5h0m5-9h0')),
  soot: (): string =>
    fill('#23284255', 'M-70 26q14-13 28-4t-2 19-30-15M42 28q14-11 24-3t-6 17-18-14'),
};
