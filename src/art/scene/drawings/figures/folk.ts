import { fill, stroke } from '../../paint.ts';
import { lampColour } from '../../stage.ts';
import type { Figure } from './figure.ts';

export const elder: Figure = {
  body: [
    'M10 1Q17 1 18 8L17.5 9 20 12.5 18 13Q21 22 16 31L13 26 15 34 20 37 29 32 32 32 30 36 20 46 14 44Q15 70 17 96L22 99V100H-20Q-16 70-17 44Q-17 20 1 14L-1 12Q1 1 10 1Z',
  ],
  hand: [31, 32],
};

/** A woman in a kerchief and apron, who stoops to offer something. */
export const healer: Figure = {
  body: [
    'M10 3Q17 3 18 9L17.3 11 18.5 14.5 16.5 15Q16 19 11.5 18.5L10 21Q14 25 13.5 31L19 38 28 37 32 36 31 39.5 18 44 10 38 6 45Q14 64 15 96L20 99V100H-22Q-22 64-9 44Q-9 26 3 19L4 15Q-3 17-3 11Q-2 7 3 8Q5 3 10 3Z',
  ],
  cloth: 'M6.5 44Q14 62 14.5 86Q6 89 0 87Q2 64-1 48L-9 46-17 57-16 50-21 50-9 42Z',
  hand: [30, 37],
};

const robe =
  'M1 0Q8 1 11 9L8 10Q9 15 5 18Q10 22 11 30L15 35 24 32 26 35 22 38Q20 48 15 54L11 46Q12 75 17 100H-25Q-16 72-14 36Q-13 24-6 18Q-11 15-13 19Q-11 2 1 0Z';

export const hooded: Figure = { body: [robe], hand: [25, 33] };

const mask = 'M2 11H8Q16 13 21 22Q13 17 5 18Q2 16 2 11Z';

export const masked: Figure = {
  body: [
    'M-6 0H5L7 7 18 9Q12 12 7 11L6 18Q11 22 12 30L17 36 27 35 30 33 29 38 17 43 13 41Q13 66 17 88L8 90 8 96 15 99V100H2L1 91H-4L-6 97-2 100H-12V90Q-22 91-29 85Q-17 60-16 28L-11 21-14 12-6 17V11Q-13 12-19 8L-8 7Z',
    'M-5 3Q-14-8-26-1Q-15-1-7 7Z',
  ],
  detail: (_, ink) => fill(mask, '#fff4e0') + stroke(`${mask}M5.5 13.5l1.5.4`, ink, 0.8),
  hand: [29, 35],
};

export const guard: Figure = {
  body: [
    'M0-3Q6 2 7 7L11 9H6.5L7.5 12 6 13 5 17Q12 18 12 27L15 33 21 30 24 32 22 35 13 40 9 35 8 44 12 66H8L8 95 14 99V100H2L0 68H-2L-5 95-1 100H-11L-10 76-19 78Q-14 50-14 26Q-13 18-5 17L-6 9H-11L-7 7Q-6 2 0-3Z',
    'M22-32L25-20 23-17 30-20Q33-14 30-8L23-12H21L16-14 21-17 19-20Z',
  ],
  lines: [['M22 100V-20', 1.7]],
  cloth: 'M-12 34H4V48Q3 59-4 65Q-11 59-12 48Z',
  hand: [23, 32],
};

const crown = 'M-4.5 9L-7-1-2.5 4 1-3 4 4 8.5-1 6.5 9Z';

export const queen: Figure = {
  body: [
    'M1 7Q7 7 7 13L8.5 16 7 16.5Q7 20 3 20V23Q8 25 8 32L14 35 24 30 28 30 25 33 17 39Q16 50 12 56L8 39 5 37 4 42Q14 62 19 100H-52Q-24 88-16 58Q-11 40-10 28L-17 11Q-9 14-5 20Q-7 7 1 7Z',
  ],
  cloth: 'M4 42Q14 62 19 100H3Q6 68 1 43Z',
  detail: (_, ink) => fill(crown, lampColour) + stroke(crown, ink, 0.8),
  hand: [27, 30],
};

export const captain: Figure = {
  body: [
    'M-13 3Q-7 6-5 1Q1-2 6 2Q9 5 14 3Q12 8 7 9L8.5 12 7 13Q9 19 4 21Q10 23 10 30L15 36 23 33 26 35 14 42 10 39 10 48 14 70 8 70 9 75 8 95 15 99V100H2L0 72H-2L-6 95-2 100H-12L-11 73-21 74-11 47-20 38Q-21 35-18 32L-11 21-4 17-6 9Q-11 8-13 3Z',
  ],
  lines: [['M-6 48Q-16 62-29 66', 1.8]],
  cloth: 'M5 21L8 24-7 48-10 44Z',
  hand: [25, 34],
};

export const ghost: Figure = {
  spectral: true,
  body: [
    'M2 0Q10 1 12 9L10 12Q12 18 8 21L16 25 27 19 28 12 29.5 15 31 10 32 15 34 13 32 21 29 24Q27 38 20 47L19 39 15 45 12 37Q14 62 6 78Q2 88 6 98Q-3 92-3 82Q-8 94-20 100Q-13 90-15 81Q-24 92-40 90Q-22 78-18 56L-24 62-23 53-28 56Q-18 42-16 30Q-14 21-7 18Q-9 3 2 0Z',
  ],
  detail: (stage, ink) =>
    fill('M4 3Q10 6 10 12Q9 17 6 19Q5 14 1 14Q-1 8 4 3Z', ink, 0.8) +
    fill(
      'M0 16Q1 28 5 36Q4 26 1 16ZM-8 26Q-7 54-14 74Q-3 56-8 26ZM5 42Q5 62-1 76Q9 62 5 42Z',
      stage.tone(0.3),
      0.6,
    ),
};
