import { polygon, type Point } from '../../../svg.ts';

/** A point on a spine, and half the width there. */
export type Joint = readonly [x: number, y: number, radius: number];

/** A cut across a ribbon. `at(1)` is on its left edge, `at(0)` on the spine, `at(-1)` on the right. */
type Rib = (across: number, forward?: number) => Point;

/** Cuts at even steps along a Catmull-Rom curve through the joints. */
export function ribs(joints: readonly Joint[], steps = 6): Rib[] {
  const last = joints.length - 1;
  const value = (along: number, axis: 0 | 1 | 2): number => {
    const index = Math.floor(along);
    const t = along - index;
    const near = (offset: number): number =>
      joints[Math.max(0, Math.min(last, index + offset))]?.[axis] ?? 0;
    const [a, b, c, e] = [near(-1), near(0), near(1), near(2)];
    return b + (t * (c - a + t * (2 * a - 5 * b + 4 * c - e + t * (3 * (b - c) + e - a)))) / 2;
  };
  return Array.from({ length: last * steps + 1 }, (_, step) => {
    const along = step / steps;
    const slope = (axis: 0 | 1): number => value(along + 0.01, axis) - value(along - 0.01, axis);
    const angle = Math.atan2(slope(1), slope(0));
    const [cos, sin, radius] = [Math.cos(angle), Math.sin(angle), value(along, 2)];
    return (across, forward = 0) => [
      value(along, 0) + radius * (across * sin + forward * cos),
      value(along, 1) + radius * (forward * sin - across * cos),
    ];
  });
}

/** The outline of something that bends and tapers: a neck, a tail, a bough, a river. */
export function ribbon(joints: readonly Joint[], steps = 6): string {
  const cuts = ribs(joints, steps);
  return polygon([...cuts.map((at) => at(1)), ...cuts.map((at) => at(-1)).reverse()]);
}
