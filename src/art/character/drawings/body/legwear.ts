import { CREAM, GOLD, INK, MIST, SLATE, WHITE, type Palette, type Part } from '../../palette.ts';
import { fill, line, oval } from '../../pen.ts';

export interface Legwear {
  colour: (palette: Palette) => string;
  cut?: 'short';
  dotted?: true;
}

const table = {
  trousers: { colour: ({ deep }) => deep },
  jeans: { colour: () => '#3f5688' },
  chinos: { colour: () => '#d9b686' },
  black: { colour: () => SLATE },
  pyjamas: { colour: ({ main }) => main, dotted: true },
  shorts: { colour: ({ deep }) => deep, cut: 'short' },
} satisfies Record<string, Legwear>;

export const legwear: Record<keyof typeof table, Legwear> = table;

const FOOT = 'M-22-2h40q6 10 24 14 18 4 18 18h-86z';

/** Shoes about the ankle, toe to the right, with the ground 32 below. */
export const shoes = {
  sneakers: ({ accent }) => [
    fill(WHITE, FOOT),
    line(accent, 8, 'M-23 29h80'),
    line(MIST, 5, 'M18 8l-6 7M30 13l-5 6'),
  ],
  smart: () => [
    fill(INK, 'M-20-2h38q8 12 28 16 16 4 16 18H4l-4-5v5h-24z'),
    line(SLATE, 4, 'M30 17l14 4'),
  ],
  boots: () => [
    fill('#7b4a2e', 'M-26-26l25 8 25-8-2 30q8 8 24 10 16 2 18 18H6l-8-7v7h-22z'),
    line(GOLD, 5, 'M-22 8h22'),
  ],
  slippers: () => [
    line('#f7b4c0', 12, 'M30 10l-10-26M44 10l4-26'),
    fill(CREAM, 'M-26 32q-4-26 16-24h18q50-16 54 24z'),
    oval(INK, 42, 16, 3),
    oval('#f4797c', 60, 22, 6),
  ],
  sandals: ({ skin, accent }) => [
    fill(skin, 'M-15-4h30q6 16 26 20 14 2 14 12h-72z'),
    line(accent, 8, 'M-18 29h76M26 12L12 27'),
  ],
} satisfies Record<string, Part>;
