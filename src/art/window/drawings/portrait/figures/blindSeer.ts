import type { Layer } from '../../../pane.ts';
import { cut, dot, moved, outlined, paired, traced } from '../cut.ts';
import { owl } from '../companions/owl.ts';
import { openHand } from '../gestures.ts';

const SKIN = 4;

function seeingHand(): Layer[] {
  return [
    ...outlined(cut(5, ['M-40 10H34Q50 100 90 170L60 260H-70Q-76 110-40 10z', 'main', 5])),
    ...cut(4, ['M-12 30H12Q10 150 24 260H-30Q-34 130-12 30z', 'accent', 5]),
    ...moved('scale(1.15)', [
      ...openHand(SKIN),
      ...cut(2.5, ['M-18-40Q1-58 20-40Q1-24-18-40z', 'silver', 7], [dot(1, -41, 6), 'accent', 4]),
    ]),
    ...cut(4, ['M-42 2H36L42 30H-50z', 'gold', 6]),
  ];
}

/** A blindfolded seer with an eye in each raised palm, crowned by an owl. */
export function blindSeer(): Layer[] {
  return [
    ...moved('translate(0-206)', owl()),
    ...outlined(
      paired(
        5,
        ['M0 110H50Q140 130 164 200L200 420H0z', 'main', 4],
        ['M0-110Q80-110 86-10Q88 70 116 130Q136 200 104 280Q96 230 76 210L0 120z', 'jet', 5],
      ),
    ),
    ...paired(
      4,
      ['M0 170H60L84 420H0z', 'silver', 7],
      ['M0 130H50L72 176Q50 232 0 240z', 'gold', 6],
      ['M0 130H40L54 166Q36 206 0 212z', 'accent', 5],
    ),
    ...cut(
      5,
      ['M-28 60H28Q26 120 42 142Q0 196-42 142Q-26 120-28 60z', 'flesh', SKIN - 1],
      [
        'M0-84Q62-84 62-10Q62 50 36 84Q16 108 0 108Q-16 108-36 84Q-62 50-62-10Q-62-84 0-84z',
        'flesh',
        SKIN,
      ],
    ),
    ...cut(
      0,
      ['M59-10Q59 48 34 82Q18 100 6 104Q46 60 46-10z', 'flesh', SKIN - 1],
      ['M-17 68Q-7 59 0 63Q7 59 17 68Q0 88-17 68z', 'wood', 3],
    ),
    ...traced(2.5, 'M7 14Q7 30 12 42Q2 50-9 44M-20 68Q0 72 20 68'),
    ...paired(
      4,
      [
        'M0-104Q70-104 76-10Q74 80 92 140Q100 180 88 220Q82 160 64 120Q54 80 62-10Q50-56 0-68z',
        'jet',
        6,
      ],
      ['M62 0H76Q78 70 104 130L90 124 84 142Q62 80 62 0z', 'gold', 6],
    ),
    ...cut(5, ['M-70-24Q0-38 70-24V20Q30 22 0 12Q-30 22-70 20z', 'gold', 7]),
    ...traced(2, 'M-68-12Q-40-16-24-12M68-12Q40-16 24-12M-68 8Q-40 6-24 0M68 8Q40 6 24 0'),
    ...cut(
      3,
      ['M0-30 5-14 20-9 5-4 0 12-5-4-20-9-5-14z', 'main', 5],
      ['M-40-116Q0-84 40-116Q34-72 0-70Q-34-72-40-116z', 'gold', 6],
      ['M0 204 16 232 0 264-16 232z', 'accent', 7],
    ),
    ...moved('translate(-222 186)rotate(-12)', seeingHand()),
    ...moved('translate(222 186)scale(-1 1)rotate(-12)', seeingHand()),
  ];
}
