import type { Point, Random } from '../../../svg.ts';
import { inSky } from '../../arch.ts';
import { placed, times, type Layer } from '../../pane.ts';

const FACETS = [
  { steps: 'l-48-28 48-28 48 28z', glass: 'blend', lift: 1.2 },
  { steps: 'l-48-28v56l48 28z', glass: 'main', lift: 0 },
  { steps: 'l48-28v56l-48 28z', glass: 'main', lift: -1.2 },
] as const;
const CELL = 'm0-56 48 28v56l-48 28-48-28v-56z';
const BOSS = 'm0-21 18 10v22l-18 10-18-10v-22z';

/** Hexagons cut into three facets, so that they read as stacked blocks, each pinned by a boss. */
export function honeycomb(random: Random): Layer[] {
  const cells = times(10 * 9, (index): Point => {
    const row = Math.floor(index / 9);
    return [((index % 9) - 4) * 96 + (row % 2) * 48, row * 84 - 420];
  }).filter((at) => inSky(at, 50) && Math.hypot(...at) > 110);
  const facets = cells.flatMap((at) =>
    FACETS.map(({ steps, glass, lift }) => placed(steps, at, glass, lift)),
  );
  return [
    { panes: facets, lead: 2.5 },
    { panes: cells.map((at) => placed(CELL, at, 'main')), lead: 7, open: true },
    { panes: cells.map((at) => placed(BOSS, at, 'accent', 1 + random())), lead: 4 },
  ];
}
