import { polygon, type Point } from '../../../svg.ts';
import { fill, stroke } from '../../paint.ts';
import { around, d, repeat, through } from '../../shapes.ts';
import type { Ground, Stage } from '../../stage.ts';

/** A fir with ragged, drooping boughs. */
export function pine(stage: Stage, x: number, base: number, height: number): string {
  const tiers = Math.round(4 + height / 34);
  const side = (sign: number): Point[] =>
    Array.from({ length: tiers }, (_, tier): Point[] => {
      const along = (tier + 1) / tiers;
      const reach = sign * height * (0.015 + 0.18 * along) * stage.between(0.75, 1.15);
      const y = base - height * (1 - along * 0.86) + stage.between(-3, 3);
      const inner = tier === tiers - 1 ? sign * height * 0.015 : reach * 0.4;
      return [
        [x + reach, y],
        [x + inner, y - height * 0.012],
      ];
    }).flat();
  const [right, left] = [side(1), side(-1).reverse()];
  const trunk = height * 0.02;
  return polygon([
    [x, base - height],
    ...right,
    [x + trunk, base + 9],
    [x - trunk, base + 9],
    ...left,
  ]);
}

/** Wooded ground, too far off for single boughs to show. */
export function treeline(stage: Stage, ground: Ground, height: number): string {
  const step = height * 0.42;
  const tops = Array.from({ length: Math.ceil(1200 / step) + 1 }, (_, index): Point[] => {
    const x = index * step;
    const tall = height * stage.between(0.5, 1) * (0.7 + 0.3 * Math.sin(x / 70));
    return [
      [x - step / 2, ground(x)],
      [x, ground(x) - tall],
    ];
  });
  return `${through(tops.flat())}V600H0z`;
}

/** A tree that forks until its twigs are a hair wide. Given a paint for leaves, it is in leaf. */
export function branchingTree(
  stage: Stage,
  [x, base]: Point,
  height: number,
  paint: string,
  leaves?: string,
): string {
  const limbs = ['', '', '', '', '', ''];
  let crown = '';
  const grow = (from: Point, turn: number, order: number): void => {
    if (order === limbs.length) return;
    const length = height * 0.3 * 0.74 ** order * stage.between(0.8, 1.2);
    const bend = around(...from, length / 2, turn + stage.between(-0.07, 0.07));
    const to = around(...from, length, turn);
    limbs[order] +=
      d`M${from[0]} ${from[1]}q${bend[0] - from[0]} ${bend[1] - from[1]} ${to[0] - from[0]} ${to[1] - from[1]}`;
    const u = height / 26;
    if (order > 3)
      crown += d`M${to[0] - 2.5 * u} ${to[1]}q0 ${-u} ${1.5 * u} ${-u}q${u} ${-1.3 * u} ${2 * u} 0q${1.5 * u} 0 ${1.5 * u} ${u}q${-2.5 * u} ${u} ${-5 * u} 0z`;
    for (const side of [-1, 1]) grow(to, turn + side * stage.between(0.035, 0.105), order + 1);
  };
  grow([x, base], -0.25, 0);
  const wood = limbs.map((path, order) => stroke(path, paint, height * 0.065 * 0.58 ** order));
  return (leaves ? fill(crown, leaves) : '') + wood.join('');
}

/** Fronds that spray from a point, to frame a corner. */
export function fern(stage: Stage, x: number, base: number, height: number): string {
  return repeat(5, (_, along) => {
    const lean = (along - 0.5) * 2 * height;
    const tall = height * stage.between(0.8, 1.1) - Math.abs(lean) * 0.35;
    return repeat(9, (__, t) => {
      const leaf = height * 0.17 * (1.15 - t);
      return d`M${x + lean * t ** 1.6} ${base - tall * t * (1.6 - 0.6 * t)}l${-leaf} ${-leaf * 0.6} ${leaf} 2 ${leaf} ${-leaf * 0.3} ${-leaf} ${leaf}z`;
    });
  });
}
