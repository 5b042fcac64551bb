import type { Layer } from '../../../pane.ts';
import { cut, moved, outlined, paired, traced } from '../cut.ts';
import { heron } from '../companions/heron.ts';
import { roundFace } from '../faces/roundFace.ts';
import { cuppedHand } from '../gestures.ts';

const SKIN = 6;

/** A shaven monk cupping a bowl of tea, between a broom and a heron. */
export function teaMonk(): Layer[] {
  return [
    ...moved('translate(218-96)', heron()),
    ...moved('translate(-246 0)rotate(-6)', [
      ...outlined(
        cut(
          4,
          ['M-8 0H8V400H-8z', 'wood', 5],
          [
            'M-16 10Q-50-50-44-140L-22-126-12-152 4-130 22-152 30-126 50-136Q52-50 16 10z',
            'gold',
            6,
          ],
          ['M-22-8H22L18 20H-18z', 'accent', 5],
        ),
      ),
      ...traced(
        2.5,
        'M-10-8Q-24-70-22-126M0-8 4-130M10-8Q28-70 30-126M-33-40Q0-50 35-40M-37-54Q0-64 39-54M-34-130-28-70M-11-140-8-70M18-140 13-70M41-126 32-70',
      ),
    ]),
    ...outlined(paired(5, ['M0 64H50Q160 90 184 180Q240 300 236 420H0z', 'gold', 5])),
    ...cut(
      5,
      ['M-40 20H40Q38 70 52 84L0 160-52 84Q-38 70-40 20z', 'flesh', SKIN - 1],
      ['M-48 68-72 78-14 186 8 150z', 'silver', 7],
      ['M48 68 72 78-30 230-50 206z', 'silver', 7],
      ['M72 76Q160 96 184 180L204 236Q60 400-150 420L-160 330Q10 230 72 76z', 'accent', 4],
      ['M108 88 146 116Q90 290-120 400L-130 350Q50 250 108 88z', 'accent', 5],
    ),
    ...moved('translate(0-14)rotate(-7)scale(1.06)', [
      ...traced(15, 'M-71 4-73-44Q-72-122 0-124T73-44L71 4'),
      ...roundFace(SKIN, 'lowered'),
      ...cut(0, ['M-44-84Q-30-112 0-112Q-26-102-44-84z', 'flesh', 7]),
    ]),
    ...outlined(
      paired(
        5,
        ['M110 244Q170 230 196 206Q250 320 230 420H120Q100 340 110 244z', 'gold', 6],
        ['M96 246 120 238Q116 340 140 420H112Q88 340 96 246z', 'silver', 7],
      ),
    ),
    ...paired(3, [
      'M150 262Q150 340 176 410Q172 330 150 262zM186 246Q210 320 206 390Q194 320 186 246z',
      'gold',
      3,
    ]),
    ...outlined(
      cut(
        4,
        ['M-72 196H72Q68 262 24 270H-24Q-68 262-72 196z', 'main', 6],
        ['M-72 196Q0 174 72 196Q0 216-72 196z', 'gold', 7],
      ),
    ),
    ...cut(3, ['M-8 192C-44 160 14 150-10 108C44 146-10 160 8 192z', 'silver', 7]),
    ...[1, -1].flatMap((side) =>
      moved(`scale(${side} 1)translate(-100 268)rotate(16)scale(.86)`, cuppedHand(SKIN)),
    ),
  ];
}
