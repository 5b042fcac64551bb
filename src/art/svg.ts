/** A source of numbers from 0 up to, but not including, 1. */
export type Random = () => number;

export type Point = readonly [x: number, y: number];

/** A standalone SVG whose natural size is its view box. */
export function svgDocument(width: number, height: number, body: string): string {
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${body}</svg>`;
}

/** Rounds for printing. Adding zero turns -0 into 0. */
export function round(value: number, decimals = 0): number {
  return Number(value.toFixed(decimals)) + 0;
}

/** Closed path data in whole, relative steps, which gzip far better than absolute ones. */
export function polygon(points: readonly Point[]): string {
  const whole = points.map(([x, y]): Point => [round(x), round(y)]);
  const steps = whole.map(([x, y], index) => {
    const [fromX, fromY] = whole[index - 1] ?? [0, 0];
    return `${x - fromX} ${y - fromY}`;
  });
  const [start, ...rest] = steps;
  return rest.length > 0 ? `M${start}l${rest.join(' ')}z`.replaceAll(' -', '-') : '';
}
