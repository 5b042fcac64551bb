import type { Point } from '../../../svg.ts';
import { MIST, STEEL, type Part } from '../../palette.ts';
import { fill, line } from '../../pen.ts';

/** A leg, measured from the base of the neck. The toe points right (1) or left (-1). */
export type Leg = readonly [knee: Point, ankle: Point, toe: 1 | -1, footTurn?: number];

export interface Stance {
  /** From the ground up to the base of the neck. */
  height: number;
  /** How far the trunk leans to the right, in degrees. */
  lean: number;
  legs: readonly [left: Leg, right: Leg];
  seat?: Part;
}

const stance = (height: number, lean: number, left: Leg, right: Leg): Stance => ({
  height,
  lean,
  legs: [left, right],
});

export const stances = {
  stand: stance(384, 0, [[-38, 270], [-42, 352], -1], [[40, 270], [42, 352], 1]),
  tall: stance(408, -3, [[-30, 280], [-32, 376], -1], [[44, 280], [58, 376], 1]),
  easy: stance(390, -4, [[-30, 270], [-16, 358], -1], [[92, 266], [54, 336], 1, 42]),
  stride: stance(384, 4, [[-48, 280], [-122, 318], 1, 48], [[70, 256], [92, 346], 1, -12]),
  lunge: stance(364, 7, [[-74, 262], [-128, 332], -1], [[118, 236], [96, 332], 1]),
  wide: stance(372, -2, [[-108, 258], [-92, 340], -1], [[108, 258], [92, 340], 1]),
  leap: stance(410, 6, [[-44, 298], [-124, 280], 1, 96], [[132, 222], [92, 306], 1, 28]),
  skip: stance(388, -7, [[-30, 270], [-26, 356], -1], [[116, 216], [138, 284], 1, -24]),
  float: stance(356, 0, [[-168, 226], [42, 258], 1, -10], [[168, 226], [-46, 260], -1, 10]),
  sit: {
    ...stance(330, -5, [[52, 196], [42, 298], 1], [[136, 180], [128, 298], 1]),
    seat: (): string[] => [
      fill(MIST, 'M-76 214H40l14 116H-90z'),
      line(STEEL, 9, 'M-92 326H56M-82 300q20-50 60-40'),
    ],
  },
};
