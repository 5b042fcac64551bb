import { mix } from '../../colour.ts';
import { polygon } from '../../../svg.ts';
import { fill, put, stroke } from '../../paint.ts';
import { ribbon, ribs, type Joint } from '../parts/ribbon.ts';
import { d, oval, through } from '../../shapes.ts';
import { lampColour } from '../../stage.ts';
import type { Figure } from './figure.ts';

export const giant: Figure = {
  body: [
    'M14 5Q22 3 25 8L27.5 11.5 26 12.5 29.5 17 26.5 18Q30 24 27 32L26 29 24 39 22 34 21 37 22 42 30 46 41 46 45 41.5 46.5 43 45 46 52 44.5 54 42.5 54.5 46 46 51.5Q36 55 27 54L19 51Q21 56 20 61L23 75 18 73Q21 82 18 93Q26 95 27 100H7Q8 88 3 77L-1 80-4 76Q-6 86-11 94Q-4 96-3 100H-23Q-21 94-22 88Q-22 81-19 75L-23 77-19 58Q-20 50-20 44L-25 52-24 61Q-21 68-28 69Q-35 68-33 61Q-38 50-33 42Q-33 34-31 31L-35 31-29 25-32 23-24 19Q-10 7 7 11Q9 6 14 5Z',
    'M13 8Q4 6 5-4Q8 2 17 4ZM20 6Q27 3 26-4Q31 3 24 9Z',
    'M-27 56L-31 57-38 76-42 78-41 82-46 87-45 91Q-49 99-41 100Q-33 101-33 92L-30 88-32 84Z',
    'M-19 17l1-4h-3l3-4h-2l3-7 3 7h-2l3 4h-3v3zM-10 13v-3h-2l2-3h-1l2-5 2 5h-1l2 3h-2v3z',
  ],
  detail: (stage, ink) =>
    fill('M20.5 12l4 .8-1 1.4-2.5-.4z', lampColour) +
    stroke(
      'M-19 59Q0 65 20 60M-13 19Q2 32 12 61M10 15Q12 27 21 35M30 46.5L29 54M34 46.5V54M8 88H19M-21 88H-9',
      mix(ink, stage.palette.haze, 0.22),
      0.9,
    ),
};

/** Spines along a back that is drawn from tail to head. */
const crest = (spine: readonly Joint[], steps: number, height: number): string =>
  ribs(spine, steps)
    .map((at) => polygon([at(0.8, -0.4), at(height, -0.55), at(0.8, 0.4)]))
    .join('');

// prettier-ignore
const dragonTrunk: Joint[] = [
  [-120, 350, 44], [-20, 338, 58], [60, 305, 44], [82, 235, 29], [70, 165, 23], [108, 112, 20], [168, 122, 19],
];
const dragonWing =
  'M20 310Q-30 240-8 190Q20 120 4 50L16 22-8 38Q-130-22-290 20Q-222 42-214 86Q-274 108-308 168Q-230 148-196 188Q-226 226-232 278Q-170 232-128 262Q-120 290-130 320Z';

const dragonWith = (tail: readonly Joint[], barb: string): Figure => ({
  height: 400,
  body: [
    dragonWing,
    'M40 290Q10 200 44 110L36 40 48 16 26 28Q-20-20-90-30Q-40 20-30 60Z',
    ribbon([...tail, ...dragonTrunk]),
    crest([...tail, ...dragonTrunk], 4, 1.6),
    'M150 104L118 44Q146 66 172 102L172 52Q188 82 190 114Q204 122 206 138L230 164 241 162 239 175Q241 186 230 186L196 160 218 188Q212 194 202 186L168 162Q152 160 142 148L116 142 134 132Z',
    'M30 330Q70 330 76 374L124 380Q146 382 152 400L136 393 134 400H44Q20 380 30 330ZM-150 350Q-100 300-60 350L-70 382-24 386-8 400H-130Z',
    barb,
  ],
  detail: (stage, ink) =>
    fill(dragonWing, stage.fade(0, 300, mix(ink, stage.palette.accent, 0.55), ink)) +
    stroke(
      'M2 46Q-130-12-286 20M2 46Q-170 50-305 166M2 46Q-140 110-230 274M2 46Q-80 150-126 266',
      ink,
      5,
    ) +
    stroke('M2 46Q18 120-8 190Q-26 240 14 306', ink, 14) +
    stroke(
      ribs(dragonTrunk.slice(1), 5)
        .slice(3, -4)
        .map((at) => through([at(-0.4), at(-0.88)]))
        .join(''),
      stage.palette.accent,
      3,
      0.55,
    ) +
    fill('M184 126Q196 130 197 142Q186 138 184 126Z', lampColour),
});

// prettier-ignore
export const dragon: Figure = dragonWith(
  [[-262, 296, 2], [-308, 300, 5], [-330, 345, 9], [-295, 383, 14], [-220, 376, 22]],
  'M-274 294L-266 278-232 304-272 310Z',
);

/** Her tail hangs below the ground she lies on, and comes round in front of her. */
// prettier-ignore
export const coiledDragon: Figure = dragonWith(
  [[318, 398, 3], [300, 446, 6], [220, 470, 10], [110, 452, 14], [-10, 466, 18], [-130, 480, 22], [-212, 444, 26], [-200, 380, 32]],
  'M304 404L320 364 334 406 319 399Z',
);

// prettier-ignore
const serpentSpine: Joint[] = [
  [-520, 150, 3], [-512, 226, 12], [-460, 276, 20], [-400, 274, 27], [-350, 268, 32],
  [-290, 262, 38], [-220, 222, 42], [-165, 110, 44], [-70, 62, 44], [10, 130, 42], [60, 225, 38],
  [140, 256, 35],
];
const runes = [
  'v14m0-9l7-5',
  'l7 7-7 7',
  'v14l7-7-7-3',
  'l8 14m0-14l-8 14',
  'v14m0-14l8 5v9',
  'q12 4 0 14m4-7h5',
];

export const serpent: Figure = {
  height: 300,
  body: [
    crest(serpentSpine, 4, 1.65),
    ribbon(serpentSpine),
    'M120 222Q170 208 206 226Q240 244 282 254Q306 262 300 278L292 280 289 288 284 280 226 278 282 292Q278 300 262 300H130Z',
    'M184 222Q160 160 104 128Q122 160 116 176Q92 164 62 166Q92 186 96 204L130 250Z',
    'M-520 166Q-570 140-572 84Q-540 110-522 118Q-506 88-476 74Q-482 130-520 166Z',
    'M70 250Q30 290-30 300H96Z',
  ],
  lines: [['M292 262Q330 256 336 280Q340 298 366 298', 2.5]],
  detail: (stage) => {
    const script = ribs(serpentSpine.slice(2), 4)
      .flatMap((at, index) => (index > 7 ? [at(0.42), at(-0.38)] : [at(0)]))
      .map(
        ([x, y], index) => d`M${x - 4} ${y - 7}` + runes[(index * 5 + (index >> 2)) % runes.length],
      )
      .join('');
    const { accent } = stage.palette;
    return (
      stroke(script, accent, 8, 0.2) +
      stroke(script, accent, 2.2) +
      put(
        stage.glow(0, 0, 34, accent, 0.7) + fill('M-14-4Q2-5 14 4Q-4 10-14-4Z', '#fff6cf'),
        204,
        244,
      )
    );
  },
};

const hatchlingWing = 'M-4 62Q-4 40-16 24Q-36 20-56 34Q-44 38-45 48Q-35 46-32 57Q-22 54-16 68Z';
const shellCap = 'M-1 20Q-2 0 14 0Q27 1 29 14L23 11 20 17 14 13 10 20 5 16Z';

/** A baby dragon, which still wears the top of its egg. */
export const hatchling: Figure = {
  body: [
    hatchlingWing,
    'M2 22Q6 9 19 10Q29 11 32 19L45 20Q51 23 48 30Q44 35 34 35L43 39Q36 45 22 42Q20 50 25 58L35 60 37 66 31 65 27 67Q30 82 20 93L29 96 30 100H-14Q-40 100-49 88Q-54 80-52 73L-58 74-51 60-43 72-48 72Q-44 90-22 86L-26 78-19 77-21 68-13 68Q-6 58 0 52L-5 46 3 44Q4 40 2 35L-9 33 0 28-12 20Z',
  ],
  detail: (stage, ink) =>
    fill(hatchlingWing, mix(ink, stage.palette.accent, 0.75)) +
    stroke('M-4 62Q-4 40-16 24L-45 48M-16 24L-32 57M-16 24Q-36 20-56 34', ink, 2) +
    stroke('M16 64l7-1M16 71h8M15 78l8 1M13 85l7 2', stage.palette.accent, 1.8, 0.7) +
    fill(shellCap, '#fff1c4') +
    stroke(shellCap, ink, 1) +
    fill(oval(24, 25, 4, 5), lampColour) +
    fill(oval(25, 24, 2, 3), ink),
};
