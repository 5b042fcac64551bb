import { CREAM, GOLD, INK, RED, SLATE, WHITE, WOOD, shade, type Part } from '../../palette.ts';
import { box, fill, line, oval } from '../../pen.ts';

/** Something worn on the head, in a layer behind it and a layer over it. */
export interface Headwear {
  back?: Part;
  front: Part;
}

const table = {
  none: { front: () => [] },
  cap: {
    front: ({ accent, hair }) => [
      fill(shade(accent), 'M-70-66q-56-4-84 30 34 18 80-2z'),
      fill(accent, 'M-88-36C-96-136 90-146 88-50Q0-66-88-36'),
      fill(hair, 'M-6-56q0-36 28-36t28 36z'),
      line(shade(accent), 8, 'M-8-57q30-3 60 1M-6-120h6'),
    ],
  },
  'wizard-hood': {
    back: ({ main, deep }) => [
      fill(
        main,
        'M0 112C-90 112-128 60-122-10q4-70 36-104-24-14-56 0 26-72 114-58C70-156 126-80 124 0 122 70 80 112 0 112',
      ),
      oval(deep, 2, 2, 104, 100),
      line(GOLD, 22, 'M-144-110h0'),
    ],
    front: () => [
      line(SLATE, 16, 'M-84-58Q6-100 86-62'),
      line(GOLD, 58, 'M-18-84h0m62 0h0'),
      line('#b8f0f2', 38, 'M-18-84h0m62 0h0'),
      line(WHITE, 5, 'M-26-82l10-10m52 10l10-10'),
    ],
  },
  headscarf: {
    back: ({ accent }) => [fill(shade(accent), 'M-76 60q-20 60 40 76 70 14 112-30V60')],
    front: ({ accent }) => [
      fill(
        accent,
        'M2-112C-70-112-106-60-104 6s40 106 108 106S104 60 104-4 70-112 2-112M14-66Q78-44 80 8 78 86 10 86-62 84-66 10-62-46 14-66',
      ),
      line(shade(accent), 5, 'M14-68Q-10-90-50-82M-84 40q20 54 76 60'),
    ],
  },
  headset: {
    front: () => [line(INK, 5, 'M-82 14q6 44 52 46'), line(INK, 16, 'M-34 60h8M-84 4v12')],
  },
  headphones: {
    front: ({ accent }) => [
      line(SLATE, 16, 'M-94-10C-104-150 104-150 96-10'),
      box(shade(accent), 80, -30, 32, 72, 16),
      box(accent, -116, -32, 46, 80, 22),
      line(WHITE, 7, 'M-100-6v28'),
    ],
  },
  headlamp: {
    front: ({ accent }) => [
      fill('#ffe27acc', 'M26-72l120-104q34 26 42 68z'),
      line(accent, 18, 'M-84-44Q0-82 84-54'),
      oval(SLATE, 22, -70, 26),
      oval(CREAM, 25, -71, 17),
    ],
  },
  'cowboy-hat': {
    front: ({ deep }) => [
      fill(WOOD, 'M-76-60q0-70 28-98 22-6 48 12 26-20 50-12 26 30 28 98'),
      fill(deep, 'M-75-88q76 16 151 0l4 30h-158'),
      fill('#a86c3c', 'M-158-104Q-120-60 0-68t160-40C168-44 90-38 0-38s-166-4-158-66'),
      line('#a86c3c', 6, 'M0-144v26'),
    ],
  },
  'fire-helmet': {
    front: () => [
      fill(RED, 'M-92-50C-96-164 96-164 92-50'),
      fill(shade(RED), 'M-92-64Q10-80 96-64q26 10 24 26Q0-56-90-26q-36 12-54 2 10-28 52-40'),
      fill(GOLD, 'M16-154q16 14 36 14 4 54-36 72-40-18-36-72 20 0 36-14'),
      fill(RED, 'M16-130q26 30 8 42-30 4-20-22l6 4z'),
    ],
  },
  'bucket-hat': {
    front: ({ accent, deep }) => [
      fill(accent, 'M-82-54l14-58q68-30 138 0l14 58'),
      fill(deep, 'M-78-76q80-20 158 0l6 24h-170'),
      fill(accent, 'M-84-60q84-20 170 0l32 38Q0-58-118-16z'),
      line(RED, 9, 'M-46-80l-12-20'),
      oval(WHITE, -44, -76, 7),
    ],
  },
} satisfies Record<string, Headwear>;

export const headwear: Record<keyof typeof table, Headwear> = table;
