import { fill, line, oval } from '../../pen.ts';

/** Hair in two layers: behind the body, and over the brow. */
export interface Hairstyle {
  back?: (colour: string) => string;
  front: (colour: string, sheen: string) => string;
}

const parted: Hairstyle['front'] = (colour, sheen) =>
  fill(
    colour,
    'M-80 6C-108-70-56-108 4-106 66-106 102-66 86-4 76-36 48-44 30-68 6-40-44-44-66-22z',
  ) + line(sheen, 5, 'M-56-62q22-26 58-26');
const cropped: Hairstyle['front'] = (colour) =>
  fill(colour, 'M-80 0C-104-70-56-106 2-106S102-72 86-14Q76-34 68-56 10-70-48-54-62-44-66 2z');

const table = {
  crop: { front: cropped },
  bald: {
    front: (colour) => fill(colour, 'M-82 2q-16-30 4-58 18 18 12 58M86-8q8-26-8-48-6 24 8 48'),
  },
  quiff: {
    front: (colour, sheen) =>
      fill(
        colour,
        'M-80 2C-102-50-88-88-58-94-30-134 40-112 82-136q20 32-2 60 16 24 6 62Q74-34 70-58 10-42-48-62-62-44-66 4z',
      ) + line(sheen, 5, 'M-40-84q34-22 94-14'),
  },
  mane: {
    back: (colour) =>
      fill(
        colour,
        'M-70 62q-42 14-66-14 20-2 24-16-42-6-48-44 18 10 32 2-30-28-18-66 12 18 30 16-10-44 24-68 0 20 14 24 20-46 74-42-12 10-8 20 54-24 92 14 32-2 42-20 10 34-12 60 24 8 40-4-2 36-30 48 12 18 30 18-14 26-42 26 2 18 14 26-26 14-52 0z',
      ),
    front: (colour, sheen) =>
      fill(
        colour,
        'M-80 4C-110-80-50-110 4-106S108-76 86-10Q70-36 66-62 36-76 14-58-16-80-46-60-64-40-68 4z',
      ) + line(sheen, 5, 'M-84-48q-14-18-12-36M-36-88q2-18 14-28M30-86q22-20 50-12'),
  },
  bob: {
    back: (colour) =>
      fill(
        colour,
        'M-96-30C-96-130 100-130 100-30q2 50 16 90-24 26-70 22h-90q-46 4-68-22 14-40 16-90',
      ),
    front: parted,
  },
  long: {
    back: (colour) =>
      fill(
        colour,
        'M-94-30C-94-130 98-130 98-30c0 50 30 60 20 100s14 50-20 70h-196c-40-20-12-36-22-70s26-50 26-100',
      ),
    front: parted,
  },
  bun: {
    back: (colour) => oval(colour, -22, -120, 42) + line('#ffc542', 8, 'M-86-144l126 30'),
    front: parted,
  },
  ponytail: {
    back: (colour) =>
      fill(colour, 'M-46-92c-20-56-104-42-104 24 0 44 4 62-24 86 62 14 92-32 88-84z'),
    front: parted,
  },
  braid: {
    back: (colour) =>
      line(colour, 44, 'M-78 30h0m-18 30h0m-22 24h0') +
      fill(colour, 'M-126 88q-36-4-50 30 38 10 56-18'),
    front: parted,
  },
  afro: {
    back: (colour) =>
      oval(colour, 0, -40, 104) +
      line(colour, 76, 'M-84 12h0m-14-52h0m24-50h0m46-30h0m56 0h0m46 30h0m24 50h0m-14 48h0'),
    front: cropped,
  },
  curls: {
    front: (colour) =>
      line(colour, 54, 'M-70-44h0m18-34h0m36-16h0m40 0h0m36 16h0m-24 0h0m-40 2h0') +
      line(colour, 26, 'M-74-18v8M76-50l4 12'),
  },
  messy: {
    front: (colour) =>
      fill(
        colour,
        'M-80 8q-18-16-18-40l-20-6 22-20-16-26 32-2q2-26-4-38 26 2 42 16 14-22 40-28-4 14 2 24 30-16 60-10l-10 18q34 4 56 28l-20 6q18 24 18 50l-18 10q-14-14-20-36l-14 12-16-18-22 16-8-18-30 16-4-16q-30 14-38 62z',
      ),
  },
  shock: {
    back: (colour) =>
      fill(
        colour,
        'M-80 20l-58-14 34-22-52-42 54-4-34-68 60 26-4-72 50 46 26-62 26 60 52-46-2 68 62-26-32 66 52 6-50 38 30 26-52 16z',
      ),
    front: (colour) =>
      fill(
        colour,
        'M-80 2C-120-136 120-146 86-12L66-62l-20 4-14-16-20 14-20-16-18 16-22-4Q-64-40-68 2z',
      ),
  },
} satisfies Record<string, Hairstyle>;

export const hairstyles: Record<keyof typeof table, Hairstyle> = table;
