import type { Point } from '../svg.ts';

export const sceneWidth = 1200;
export const sceneHeight = 600;

/** Path data with its numbers rounded: whole units are finer than a phone's pixels, and gzip well. */
export function d(text: TemplateStringsArray, ...values: number[]): string {
  return String.raw(text, ...values.map(Math.round)).replaceAll(' -', '-');
}

/** Joins `count` drawings. `along` runs from 0 at the first to 1 at the last. */
export function repeat(count: number, draw: (index: number, along: number) => string): string {
  return Array.from({ length: count }, (_, i) => draw(i, i / Math.max(1, count - 1))).join('');
}

// Closed shapes all wind clockwise, so that they can overlap in one path without leaving holes.

export function box(left: number, top: number, width: number, height: number): string {
  return d`M${left} ${top}h${width}v${height}h${-Math.round(width)}z`;
}

export function oval(x: number, y: number, radius: number, radiusY: number = radius): string {
  const [rx, ry] = [Math.round(radius), Math.round(radiusY)];
  return d`M${x - rx} ${y}a${rx} ${ry} 0 1 1 ${2 * rx} 0a${rx} ${ry} 0 1 1 ${-2 * rx} 0z`;
}

export function spike(x: number, base: number, width: number, height: number): string {
  return d`M${x - width / 2} ${base}l${width / 2} ${-height} ${width / 2} ${height}z`;
}

/** A point that shows as a disc when stroked: a third of the bytes of a circle. */
export function dot(x: number, y: number): string {
  return d`M${x} ${y}h.1`;
}

/** An open line through the points. */
export function through(points: readonly Point[]): string {
  const steps = points.map(([x, y], index) => {
    const [fromX, fromY] = points[index - 1] ?? [0, 0];
    const step = d`${Math.round(x) - Math.round(fromX)} ${Math.round(y) - Math.round(fromY)}`;
    return index === 0 ? `M${step}l` : `${step} `;
  });
  return steps.join('').replaceAll(' -', '-').trim();
}

/** The point at a distance from a centre. Angles are in turns, clockwise from the right. */
export function around(x: number, y: number, radius: number, turns: number): Point {
  return [x + radius * Math.cos(turns * 2 * Math.PI), y + radius * Math.sin(turns * 2 * Math.PI)];
}
