import { times, type Glass, type Layer } from '../../../pane.ts';
import { cut, dot, moved, outlined, paired, traced } from '../cut.ts';
import { badger } from '../companions/badger.ts';
import { turnedFace } from '../faces/turnedFace.ts';
import { restingHand } from '../gestures.ts';
import { fingers, forearm, type Arm } from '../hands.ts';

const SKIN = 5;
const ARM: Arm = { glove: ['flesh', SKIN], sleeve: 'wood' };
const LEAF = 'M0 0Q-30-30 0-70Q30-30 0 0V-44z';

function leaf(x: number, y: number, degrees: number, glass: Glass, tone: number): Layer[] {
  return moved(`translate(${x} ${y})rotate(${degrees})`, cut(4.5, [LEAF, glass, tone]));
}

function pear(x: number, y: number): Layer[] {
  return moved(
    `translate(${x} ${y})`,
    cut(6, ['M0 0Q12 0 14 20Q34 40 24 58Q0 76-24 58Q-34 40-14 20Q-12 0 0 0z', 'gold', 7]),
  );
}

/** A white-haired elder crowned with autumn leaves, with a pear bough and a badger. */
export function orchardElder(): Layer[] {
  return [
    ...outlined(paired(5, ['M0 70H56Q190 100 214 210L246 420H0z', 'wood', 4])),
    ...paired(
      5,
      ['M0 100H70L100 420H0z', 'accent', 5],
      ['M120 170Q170 280 160 420H110Q120 300 90 170z', 'wood', 5],
    ),
    ...[-1, 1].flatMap((side) =>
      times(5, (i) =>
        leaf(side * (176 - i * 38), 172 - i * 4, side * (140 + i * 9), 'gold', 5 + (i % 2)),
      ).flat(),
    ),
    ...[-1, 1].flatMap((side) =>
      times(4, (i) =>
        leaf(side * (170 - i * 32), 134 - i * 4, side * (130 + i * 14), 'ember', 5 + (i % 2)),
      ).flat(),
    ),
    ...moved('translate(-8-10)rotate(8)scale(1.12)', [
      ...outlined(
        cut(4, [
          'M0-128Q-90-128-98-30Q-122 20-106 70Q-120 130-84 170Q-90 210-54 246Q-50 200-30 160L-20 90H50Q50 130 84 150Q116 100 96 50Q108 10 88-40Q84-124 0-128z',
          'silver',
          6,
        ]),
      ),
      ...turnedFace(SKIN, 'lowered'),
      ...traced(1.8, 'M-20-58Q16-68 46-59M-34-15l-10 2M-33-9l-8 7M8 16Q-4 24-8 36M-22 0Q-10 6 2 1'),
      ...cut(
        4,
        [
          'M18-116Q-70-130-84-30Q-96 30-80 70Q-92 130-60 180Q-66 120-50 76Q-60 20-52-26Q-40-76 18-88z',
          'silver',
          7,
        ],
        ['M18-116Q80-116 84-30Q92 30 76 100Q66 50 68-20Q62-76 18-88z', 'silver', 7],
      ),
      ...[-1, 1].flatMap((side) =>
        times(4, (i) =>
          moved(`translate(10-14)scale(${side} 1)rotate(${72 - i * 21})`, [
            ...leaf(0, -86, 56, 'ember', 5 + (i % 2)),
            ...leaf(-8, -90, 104, 'gold', 5 + (i % 2)),
          ]),
        ).flat(),
      ),
      ...cut(4, [`${dot(-2, -98, 11)}${dot(22, -98, 11)}${dot(10, -80, 11)}`, 'ember', 4]),
    ]),
    ...cut(
      4,
      ['M-56 96Q-14 140 24 100L40 112Q-8 176-62 118z', 'gold', 6],
      [dot(-10, 142, 13), 'ember', 5],
    ),
    ...moved('translate(-222 214)', [
      ...forearm(ARM),
      ...outlined(
        cut(4, [
          'M-10 210V-160Q-34-250-4-330Q10-370 40-396L48-388Q22-350 14-320Q-12-250 10-170V210zM-4-236Q-40-270-66-266V-278Q-30-282 0-256zM0-190Q30-226 62-226V-214Q34-210 6-170z',
          'wood',
          5,
        ]),
      ),
      ...leaf(40, -390, 40, 'accent', 7),
      ...leaf(14, -346, -24, 'accent', 7),
      ...leaf(4, -310, 60, 'accent', 6),
      ...leaf(-30, -272, -20, 'accent', 7),
      ...leaf(-8, -130, -50, 'accent', 7),
      ...pear(-62, -270),
      ...pear(56, -218),
      ...fingers(ARM),
    ]),
    ...moved('translate(104 192)', badger()),
    ...outlined(
      cut(
        5,
        ['M230 262Q300 290 286 420H170L206 326z', 'wood', 5],
        ['M214 262 240 264 226 342 198 330z', 'accent', 6],
      ),
    ),
    ...moved('translate(212 298)scale(-1 1)rotate(-6)', restingHand(SKIN)),
  ];
}
