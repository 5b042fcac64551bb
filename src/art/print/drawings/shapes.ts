import { polygon, round, type Point } from '../../svg.ts';

/** A print is a square of this side. */
export const SIDE = 900;

/** Markup for each of some numbers, from 0. */
export function repeat(count: number, draw: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => draw(index)).join('');
}

/** A filled circle. */
export function disc(x: number, y: number, radius: number, fill: string): string {
  return `<circle cx="${round(x)}" cy="${round(y)}" r="${round(radius)}" fill="${fill}"/>`;
}

/** A filled path. */
export function shape(path: string, fill: string): string {
  return `<path d="${path}" fill="${fill}"/>`;
}

/** A filled rectangle. */
export function block(x: number, y: number, width: number, height: number, fill: string): string {
  return shape(`M${x} ${y}h${width}v${height}h${-width}z`, fill);
}

/** A point at some distance from another, a fraction of a turn clockwise from straight up. */
export function around([x, y]: Point, radius: number, turn: number): Point {
  return [x + radius * Math.sin(turn * 2 * Math.PI), y - radius * Math.cos(turn * 2 * Math.PI)];
}

/** A star whose points alternate between two radii. */
export function star(
  at: Point,
  points: number,
  outer: number,
  inner: number,
  fill: string,
): string {
  const corners = Array.from({ length: points * 2 }, (_, index) =>
    around(at, index % 2 ? inner : outer, index / points / 2),
  );
  return shape(polygon(corners), fill);
}

/** A ring of round petals, filled in, that reaches `radius` from its middle. */
export function flower(at: Point, petals: number, radius: number, fill: string): string {
  const spread = Math.sin(Math.PI / petals) * 1.12;
  const stem = radius / (1 + spread);
  return (
    disc(...at, stem, fill) +
    repeat(petals, (index) => disc(...around(at, stem, index / petals), stem * spread, fill))
  );
}
