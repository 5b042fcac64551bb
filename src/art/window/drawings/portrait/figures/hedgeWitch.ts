import type { Layer } from '../../../pane.ts';
import { cut, dot, moved, outlined, paired, traced } from '../cut.ts';
import { cat } from '../companions/cat.ts';
import { turnedFace } from '../faces/turnedFace.ts';
import { cuppedHand } from '../gestures.ts';

const SKIN = 6;

/** A witch in a wide hat, who offers a steaming flask and carries a cat on one shoulder. */
export function hedgeWitch(): Layer[] {
  return [
    ...outlined(paired(5, ['M0 90H56Q190 120 214 210L246 420H0z', 'main', 4])),
    ...paired(
      5,
      ['M0 130H70L90 420H0z', 'jet', 5],
      ['M40 110Q180 120 214 210L222 260Q120 300 0 200z', 'accent', 5],
      ['M40 110Q150 116 184 160Q120 250 0 200z', 'main', 6],
    ),
    ...traced(3, 'M110 264l-4-40M164 268l-16-66M-110 264l4-40M-164 268l16-66'),
    ...moved('translate(-6 4)scale(-1.06 1.06)rotate(-7)', [
      ...outlined(
        cut(4, [
          'M-74-70Q-120-20-98 20Q-130 60-104 96Q-120 140-76 176Q-80 140-50 120H40Q60 150 50 184Q110 150 92 104Q120 70 92 30Q108-10 70-70z',
          'ember',
          4,
        ]),
      ),
      ...turnedFace(SKIN, 'level'),
      ...cut(4, [
        'M20-80Q-10-50-46-44Q-44 0-58 24Q-44 70-66 100Q-60 124-70 146Q-98 110-82 76Q-100 40-80 10Q-96-40-66-80z',
        'ember',
        5,
      ]),
      ...outlined(
        cut(
          4,
          [
            'M-196-30Q-130-104 0-112Q130-120 206-70Q130-44 50-64Q-20-72-70-52Q-140-20-196-30z',
            'main',
            4,
          ],
          [
            'M-78-94Q-52-170-48-214Q-90-226-146-178Q-126-262-40-268Q10-256 30-200L78-104Q0-120-78-94z',
            'main',
            5,
          ],
          ['M-80-90-66-130Q0-152 62-138L80-100Q0-116-80-90z', 'accent', 6],
        ),
      ),
      ...traced(3, 'M-48-214Q-24-220-6-252M-54-172Q-10-190 34-190'),
      ...cut(3.5, ['M30-156A30 30 0 1 0 44-110A24 24 0 0 1 30-156z', 'gold', 7]),
    ]),
    ...cut(4, [dot(0, 196, 20), 'gold', 6], [dot(0, 196, 9), 'accent', 6]),
    ...moved('translate(188 172)scale(1.1)', cat()),
    ...outlined(
      cut(
        5,
        ['M-150 268Q-110 300-96 420H-236Q-190 370-186 306z', 'main', 5],
        ['M-164 256-136 274-172 336-198 316z', 'gold', 6],
      ),
    ),
    ...outlined(
      cut(
        4,
        ['M-238 112C-280 70-210 50-250-6C-180 30-240 70-220 112z', 'accent', 7],
        ['M-246 120H-212V160A54 54 0 1 1-246 160z', 'silver', 7],
      ),
    ),
    ...cut(
      3,
      ['M-280 200Q-254 186-229 200T-177 200A53 53 0 1 1-280 200z', 'accent', 7],
      ['M-254 110H-204V126H-254z', 'gold', 6],
    ),
    ...traced(2.5, `${dot(-244, 222, 7)}${dot(-214, 216, 4)}`),
    ...moved('translate(-176 290)scale(-1 1)rotate(-6)', cuppedHand(SKIN)),
  ];
}
