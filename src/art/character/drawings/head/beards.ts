import type { Part } from '../../palette.ts';
import { fill, pair } from '../../pen.ts';

const moustache: Part = ({ hair }) => [pair(fill(hair, 'M-1 35q22-8 30 4 6 6 14 2-6 20-44 6'))];

export const beards = {
  none: () => [],
  moustache,
  stubble: ({ hair }) => [
    fill(`${hair}33`, 'M-84 20q24 30 54 22 30-14 60 0 28 2 40-22C60 66 30 88-8 88s-70-24-76-68'),
  ],
  full: (palette) => [
    fill(
      palette.hair,
      'M-96 4h14q12 42 50 38 4 30 32 30t32-30q30 2 42-40C88 70 44 122-4 122S-108 80-96 4',
    ),
    ...moustache(palette),
  ],
} satisfies Record<string, Part>;
