import { Delaunay } from 'd3-delaunay';
import { round, type Point, type Random } from '../svg.ts';
import { times } from './pane.ts';

type Box = [left: number, top: number, right: number, bottom: number];

/** Bends each edge by an amount that depends only on its ends, so neighbours still fit. */
function bowed(corners: readonly Point[], bow: number): string {
  const whole = corners.map(([x, y]): Point => [round(x), round(y)]);
  const steps = whole.map(([x, y], index) => {
    const from = whole[index - 1];
    if (!from) return `M${x} ${y}`;
    const [across, down] = [x - from[0], y - from[1]];
    if (bow === 0) return `l${across} ${down}`;
    const reach = bow * Math.hypot(across, down);
    const pullX = across / 2 + reach * Math.sin((y + from[1]) / 70);
    const pullY = down / 2 + reach * Math.cos((x + from[0]) / 70);
    return `q${round(pullX)} ${round(pullY)} ${across} ${down}`;
  });
  return `${steps.join('')}z`.replaceAll(' -', '-');
}

/** Breaks a box into Voronoi cells, from a shaken grid so that none is a sliver. */
export function shards(
  box: Box,
  [columns, rows]: readonly [number, number],
  random: Random,
  bow = 0,
): { path: string; at: Point }[] {
  const [left, top, right, bottom] = box;
  const seeds = times(columns * rows, (index): [number, number] => {
    const row = Math.floor(index / columns);
    const across = (index % columns) + (row % 2) * 0.35 + random() * 0.65;
    const down = row + 0.1 + random() * 0.8;
    return [left + (across * (right - left)) / columns, top + (down * (bottom - top)) / rows];
  });
  const cells = Delaunay.from(seeds).voronoi(box);
  return seeds.map((at, index) => ({ path: bowed(cells.cellPolygon(index), bow), at }));
}
