import { round, type Point } from '../../../svg.ts';

/** The direction from one point to another, in radians. */
export function heading([fromX, fromY]: Point, [toX, toY]: Point): number {
  return Math.atan2(toY - fromY, toX - fromX);
}

/** The point at a distance from another, to the nearest unit. */
export function step([x, y]: Point, angle: number, distance: number): Point {
  return [round(x + Math.cos(angle) * distance), round(y + Math.sin(angle) * distance)];
}

/** The outline of a tapering arm or leg: round at the root, soft at the joint, cut at the cuff. */
export function limb(root: Point, joint: Point, end: Point, from: number, to: number): string {
  const [upper, lower] = [heading(root, joint), heading(joint, end)];
  const bend = Math.atan2(Math.sin(lower - upper), Math.cos(lower - upper));
  const width = (from + to) / 2;
  // A mitre keeps the width through the bend; the limit rounds a tight one, which would be a spike.
  const mitre = width * Math.max(-1.1, Math.min(Math.tan(bend / 2), 1.1));
  const side = (sign: number): string[] => {
    const across = (sign * Math.PI) / 2;
    return [
      step(root, upper + across, from),
      step(step(joint, upper + across, width), upper, -sign * mitre),
      step(step(joint, lower + across, width), lower, sign * mitre),
      step(end, lower + across, to),
    ].map((point) => point.join(' '));
  };
  const [start, ...out] = side(1);
  const [cuff, ...home] = side(-1).reverse();
  const cap = `A${from} ${from} 0 0 0 ${start}`;
  return `M${start}C${out.join(' ')}L${cuff}C${home.join(' ')}${cap}`.replaceAll(' -', '-');
}
