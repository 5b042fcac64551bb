import type { Layer } from '../../../pane.ts';
import { cut, dot, moved, outlined, traced } from '../cut.ts';
import { dove } from '../companions/dove.ts';
import { turnedFace } from '../faces/turnedFace.ts';
import { cuppedHand, openHand } from '../gestures.ts';

const SKIN = 3;

/** A veiled figure who shelters a lamp's flame, as a dove comes down to it. */
export function lampBearer(): Layer[] {
  return [
    ...outlined(
      cut(5, ['M-90 50Q-200 100-226 210L-262 420H220Q210 230 160 150Q120 100 40 70z', 'silver', 6]),
    ),
    ...cut(
      5,
      ['M-70 90H50L70 420H-80z', 'main', 5],
      ['M-110 100-62 110-52 420H-112z', 'gold', 6],
      ['M36 100 80 96Q112 240 116 420H62Q62 240 36 100z', 'gold', 6],
      ['M-124 130Q-170 250-160 420H-214Q-206 230-124 130z', 'silver', 5],
    ),
    ...moved('translate(-24-22)rotate(11)scale(1.1)', [
      ...outlined(
        cut(
          5,
          [
            'M0-146Q-92-146-104-50Q-108 50-150 140Q-90 190-10 160Q70 150 116 100Q90 40 92-50Q84-144 0-146z',
            'silver',
            7,
          ],
          ['M4-106Q-70-100-76-20Q-80 70-30 130H30Q82 70 78-24Q72-102 4-106z', 'main', 3],
        ),
      ),
      ...turnedFace(SKIN, 'lowered'),
      ...cut(
        4,
        ['M-66-56Q0-84 68-58L62-102Q0-126-58-102z', 'gold', 6],
        [
          'M14-146Q-80-150-98-50Q-100 20-90 70Q-50 150 40 150Q80 130 96 84Q40 124-16 96Q-70 60-62-30Q-54-90 14-108z',
          'silver',
          7,
        ],
        ['M14-146Q84-140 92-50Q92 20 96 84L66 98Q82 20 68-40Q60-90 14-108z', 'silver', 6],
        ['M16-102 27-86 16-70 5-86z', 'main', 6],
      ),
      ...traced(3, 'M-30-120Q-84-80-80 10Q-72 110 40 128M-102 40Q-106 110-116 156'),
    ]),
    ...outlined(
      cut(
        5,
        ['M-250 330Q-220 270-140 246L-104 296Q-130 380-190 420H-262z', 'silver', 7],
        ['M-156 250-132 238-94 294-112 316z', 'gold', 6],
      ),
    ),
    ...moved('translate(-116 270)rotate(38)', openHand(SKIN)),
    ...outlined(
      cut(
        5,
        ['M214 262Q270 300 272 420H170Q190 360 186 308z', 'silver', 7],
        ['M196 250 222 260 202 330 176 312z', 'gold', 6],
      ),
    ),
    ...moved('translate(190 282)scale(-1 1)', cuppedHand(SKIN)),
    ...outlined(
      cut(
        4,
        ['M116 204C60 180 104 140 118 92C134 140 174 180 116 204z', 'ember', 6],
        ['M56 202H178Q170 250 116 256Q64 250 56 202z', 'gold', 6],
      ),
    ),
    ...cut(
      3,
      ['M116 200Q92 182 117 142Q140 182 116 200z', 'gold', 7],
      ['M52 198H182L176 216H58z', 'gold', 7],
      [dot(116, 234, 9), 'main', 6],
    ),
    ...moved('translate(204-34)rotate(-14)scale(1.05)', dove()),
  ];
}
