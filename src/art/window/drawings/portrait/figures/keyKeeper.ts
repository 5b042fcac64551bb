import { times, type Layer } from '../../../pane.ts';
import { cut, dot, moved, outlined, paired, traced } from '../cut.ts';
import { roundFace } from '../faces/roundFace.ts';
import { cuppedHand } from '../gestures.ts';
import { fingers, forearm, type Arm } from '../hands.ts';

const SKIN = 4;
const ARM: Arm = { glove: ['flesh', SKIN], sleeve: 'accent' };

function castle(): Layer[] {
  return [
    ...outlined(
      cut(
        4,
        ['M0-236V-282L48-268 4-252z', 'gold', 7],
        ['M-28-160H28V-40H-28z', 'silver', 7],
        ['M-38-160 0-240 38-160z', 'accent', 6],
      ),
      paired(
        4,
        ['M0-70H40V0H0z', 'silver', 6],
        ['M36 0V-88L30-96V-124H43V-112H51V-124H63V-112H71V-124H84V-96L78-88V0z', 'silver', 7],
      ),
    ),
    ...cut(3, [
      'M-20 0V-30Q0-62 20-30V0zM-8-104V-128Q0-144 8-128V-104zM51-48V-68Q57-80 63-68V-48zM-51-48V-68Q-57-80-63-68V-48z',
      'gold',
      6,
    ]),
    ...cut(5, ['M-90 0H90L80 16H-80z', 'gold', 6]),
  ];
}

/** A grey steward in a battlemented cap and a chain of office, bearing a great key and the castle itself. */
export function keyKeeper(): Layer[] {
  return [
    ...outlined(paired(5, ['M0 50H70Q210 80 236 200L270 420H0z', 'accent', 5])),
    ...paired(
      5,
      ['M0 70H80L90 420H0z', 'main', 5],
      ['M60 56Q120 60 156 90Q110 230 128 420H64Q48 220 60 56z', 'silver', 7],
    ),
    ...paired(0, ['M104 100l8 26h-16zM86 226l8 26h-16zM100 300l8 26h-16z', 'jet', 1]),
    ...times(5, (i) =>
      paired(4, [dot(128 - i * 25, 122 + i * 36 - i * i * 3.5, 16), 'gold', 7 - (i % 2)]),
    ).flat(),
    ...cut(
      4,
      ['M-28 208H28V244Q24 268 0 280Q-24 268-28 244z', 'gold', 7],
      ['M-15 222H15V244Q12 256 0 264Q-12 256-15 244z', 'accent', 5],
    ),
    ...paired(4, ['M0 30H58L66 92Q36 124 0 104z', 'silver', 7]),
    ...moved('translate(0-12)rotate(3)scale(1.06)', [
      ...outlined(
        cut(4, [
          'M60-130Q124-120 122-40Q116 30 136 96L114 88 106 116 86 98 70 110Q84 20 60-40z',
          'main',
          4,
        ]),
        paired(4, ['M60-80Q100-70 94-30Q102 10 88 40L50 50z', 'silver', 6]),
      ),
      ...roundFace(SKIN, 'level'),
      ...traced(1.8, 'M-22 16Q-30 22-33 31M22 16Q30 22 33 31'),
      ...outlined(
        cut(
          4,
          ['M-70-70Q-128-110-100-156Q-40-200 40-190Q130-180 132-104L106-112 70-70z', 'main', 5],
          [
            'M-78-54-88-128-58-134-55-116-20-120V-140H20V-120L55-116 58-134 88-128 78-54Q0-80-78-54z',
            'gold',
            6,
          ],
        ),
      ),
      ...traced(
        3,
        'M-81-80Q0-104 81-80M-38-90v-26M38-90v-26M30-146Q50-170 84-174M-30-146Q-36-170-20-188',
      ),
      ...cut(3, [dot(0, -92, 13), 'accent', 6]),
    ]),
    ...moved('translate(-222 208)', [
      ...forearm(ARM),
      ...outlined(
        cut(
          4,
          ['M-11 70V-300Q0-320 11-300V70z', 'gold', 6],
          ['M-11-290H-70V-268H-48V-252H-70V-230H-48V-214H-70V-196H-11z', 'gold', 7],
          ['M-20-160H20V-142H-20zM-20-80H20V-62H-20z', 'gold', 7],
          [
            'M-22 66A26 26 0 1 1 22 66A26 26 0 1 1 22 114A26 26 0 1 1-22 114A26 26 0 1 1-22 66z',
            'gold',
            6,
          ],
        ),
      ),
      ...cut(4, [dot(0, 90, 18), 'main', 4]),
      ...fingers(ARM),
    ]),
    ...outlined(
      cut(
        5,
        ['M150 250Q110 310 116 420H250Q220 350 190 290z', 'accent', 6],
        ['M140 250 160 234 204 290 182 308z', 'gold', 6],
      ),
    ),
    ...moved('translate(172 262)rotate(-8)', cuppedHand(SKIN)),
    ...moved('translate(230 200)', castle()),
  ];
}
