import { GOLD, WHITE, type Part } from '../../palette.ts';
import { box, card, fill, line, oval, place } from '../../pen.ts';
import { sparkle } from './glyphs.ts';

/** The same small drawing at three spots that a figure leaves clear. */
const scatter = (shape: string): string[] => [
  place(104, 232, shape, -12),
  place(84, 560, shape, 10, 0.7),
  place(672, 168, shape, 14, 0.8),
];

/** What hangs in the air behind a character, on the whole square. */
export const motifs = {
  none: () => [],
  sparkles: ({ soft }) => scatter(sparkle(GOLD, 0, 0, 30) + sparkle(soft, 34, -34, 16)),
  notes: ({ soft }) =>
    scatter(line(soft, 8, 'M-12 22v-50l42-10v50') + line(soft, 24, 'M-22 24h2M20 14h2')),
  bolts: () => scatter(fill(GOLD, 'M8-44l-32 50h20l-8 38 36-54H4z')),
  clouds: ({ soft }) => [
    fill(
      soft,
      'M60 300c-24-4-16-40 8-36 4-40 60-40 64-4 32-4 36 40 8 40M510 200c-30-6-20-50 10-44 4-50 76-50 80-6 40-6 44 50 10 50',
    ),
  ],
  sun: () => [
    place(600, 170, [
      oval(GOLD, 0, 0, 40),
      line(
        GOLD,
        8,
        'M0-58v-14M0 58v14M58 0h14M-58 0h-14M41 41l10 10M-41 41l-10 10M41-41l10-10M-41-41l-10-10',
      ),
    ]),
  ],
  night: ({ soft }) => [
    fill(GOLD, 'M634 120a50 50 0 1 0 50 70 44 44 0 0 1-50-70'),
    sparkle(soft, 130, 250, 22),
    sparkle(soft, 684, 136, 16),
  ],
  diagram: ({ soft }) => [
    line(soft, 5, 'M140 190v50H90v40M140 240h38v40M90 300v70'),
    box(soft, 100, 156, 80, 46),
    card(soft, 58, 272, 64, 40),
    card(soft, 150, 272, 56, 40),
    oval(soft, 90, 376, 18),
  ],
  autocomplete: ({ main, soft }) => [
    card(soft, 520, 150, 210, 132),
    line(main, 11, 'M546 182h44M604 182h22'),
    line(soft, 11, 'M660 182h42M564 216h112M564 250h66'),
    line(GOLD, 5, 'M643 168v28'),
  ],
  prompt: ({ deep }) => [
    place(
      620,
      130,
      [box(deep, -62, -44, 124, 88, 14), line(WHITE, 8, 'M-36-14l18 15-18 15M-4 18h28')],
      -8,
    ),
  ],
  comments: ({ soft }) =>
    scatter(
      fill(soft, 'M-36-30h72q14 0 14 14v30q0 14-14 14H-8l-20 18V28h-8q-14 0-14-14v-30q0-14 14-14') +
        line(WHITE, 7, 'M-30-10h60M-30 8H8'),
    ),
  retry: ({ main }) => [place(590, 210, line(main, 12, 'M30-24A38 38 0 1 0 38 6M34-50v28H6'))],
} satisfies Record<string, Part>;
