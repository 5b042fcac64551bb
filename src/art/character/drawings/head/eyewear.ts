import { GOLD, INK, RED, WHITE, type Part } from '../../palette.ts';
import { fill, line, pair } from '../../pen.ts';

export const eyewear = {
  none: () => [],
  round: () => [pair(line(GOLD, 5, 'M0 0q4 0 7 3a26 26 0 1 0 0-1')), line(GOLD, 5, 'M-60 0l-28-6')],
  reading: () => [
    pair(fill('#fff6', 'M8 20h50q-2 24-25 24t-25-24'), line(RED, 5, 'M0 20h58q-2 24-25 24t-25-24')),
    line(RED, 5, 'M-58 20l-30-20'),
    line(GOLD, 3, 'M-60 24q-14 76-36-4'),
  ],
  shades: () => [
    pair(fill(INK, 'M-1-16h66q4 44-30 44Q10 28 6-4h-7')),
    line(INK, 7, 'M-62-11l-24-2'),
    line(WHITE, 4, 'M-46 8l14-14M24 8l14-14'),
  ],
} satisfies Record<string, Part>;
