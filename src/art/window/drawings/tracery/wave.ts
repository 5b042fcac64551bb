import type { Point } from '../../../svg.ts';
import { inSky } from '../../arch.ts';
import { placed, times, type Layer } from '../../pane.ts';

const RADIUS = 76;

/** A scale whose foot the next row hides. */
function swell(radius: number): string {
  return `m-${radius} 0a${radius} ${radius} 0 0 1 ${radius * 2} 0l-${radius} ${radius}z`;
}

/** Rows of overlapping swells, each ringed like a ripple. */
export function wave(): Layer[] {
  return times(14, (row): Layer[] => {
    const crests = times(6, (i): Point => [
      (i - 2.5 + (row % 2) / 2) * RADIUS * 2,
      row * 56 - 410,
    ]).filter((at) => inSky(at, RADIUS) && Math.hypot(...at) > 90);
    return [
      { panes: crests.map((at) => placed(swell(RADIUS), at, 'main', 1.7)), lead: 6 },
      { panes: crests.map((at) => placed(swell(58), at, 'blend', 0)), lead: 3 },
      {
        panes: crests.map((at) => placed(swell(34), at, row % 2 ? 'accent' : 'main', 0.8)),
        lead: 3,
      },
    ];
  }).flat();
}
