import { Delaunay } from 'd3-delaunay';
import { polygon, type Point, type Random } from '../svg.ts';
import { times } from './pane.ts';

type Box = [left: number, top: number, right: number, bottom: number];

/** Breaks a box into Voronoi cells, from a shaken grid so that none is a sliver. */
export function shards(
  box: Box,
  [columns, rows]: readonly [number, number],
  random: Random,
): { path: string; at: Point }[] {
  const [left, top, right, bottom] = box;
  const seeds = times(columns * rows, (index): [number, number] => {
    const row = Math.floor(index / columns);
    const across = (index % columns) + (row % 2) * 0.35 + random() * 0.65;
    const down = row + 0.1 + random() * 0.8;
    return [left + (across * (right - left)) / columns, top + (down * (bottom - top)) / rows];
  });
  const cells = Delaunay.from(seeds).voronoi(box);
  return seeds.map((at, index) => ({ path: polygon(cells.cellPolygon(index).slice(1)), at }));
}
