/** A point, measured from the middle of a window's halo. */
export type Point = readonly [x: number, y: number];

// These are the measures of the arch that `src/art/window/arch.ts` draws, 780 by 940.
const half = 390;
const sill = 460;
const spring = 20;
const cross = 125;

/** The border covers the window's own narrow band, and stands a little outside it. */
const middleInset = 9;
const halfWidth = 34;
const radius = half + cross - middleInset;
const jamb = sill - spring;
const arc = radius * Math.acos(cross / radius);

/** The window and its border, in the window's own proportions and 1.08 times its size. */
export const viewBox = '-421.2 -517.6 842.4 1015.2';

/** How many bays each side of the border is divided into. */
export const bayCount = 14;

/**
 * A point on the right side of the border. `along` counts bays from the sill to the apex, and
 * `across` runs from -1 at the inner edge to 1 at the outer.
 */
export function onBorder(along: number, across: number): Point {
  const length = (along / bayCount) * (jamb + arc);
  const reach = radius + across * halfWidth;
  if (length <= jamb) return [reach - cross, sill - length];
  // The two sides meet in a mitre, so the outer edge turns a little further than the inner.
  const angle = ((length - jamb) / arc) * Math.acos(cross / reach);
  return [reach * Math.cos(angle) - cross, spring - reach * Math.sin(angle)];
}

/** The outline of the whole arch, at some distance across the border. */
export function archPath(across: number): string {
  const reach = radius + across * halfWidth;
  const [side] = onBorder(0, across);
  const apex = onBorder(bayCount, across)[1].toFixed(1);
  const curve = `A${reach} ${reach} 0 0 1`;
  return `M${-side} ${sill}V${spring}${curve} 0 ${apex}${curve} ${side} ${spring}V${sill}`;
}

/** A polygon as path data. */
export function pathOf(points: readonly Point[]): string {
  return `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join(' ')}z`;
}

/** The area of a polygon. */
export function areaOf(points: readonly Point[]): number {
  const twice = points.reduce((sum, [x, y], index) => {
    const [lastX, lastY] = points.at(index - 1) ?? [x, y];
    return sum + lastX * y - x * lastY;
  }, 0);
  return Math.abs(twice) / 2;
}
