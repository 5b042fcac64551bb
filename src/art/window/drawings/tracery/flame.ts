import { round } from '../../../svg.ts';
import { polar, ring, times, type Glass, type Layer, type Pane } from '../../pane.ts';

const TONGUE = 'M0 40C-70 10-58-50-26-92S8-150-6-196C44-150 30-112 46-70S60 14 0 40z';
const CORE = 'M0 30C-36 0-26-36-6-66S14-104 14-124C28-84 22-70 28-44S30 10 0 30z';

function tongues(
  path: string,
  reach: number,
  angles: number[],
  glass: Glass,
  lift: number,
): Pane[] {
  return [-1, 1].flatMap((side) =>
    angles.map((degrees) => {
      const [x, y] = polar(reach, degrees);
      // Fire rises, so a tongue leans only part of the way toward its spoke.
      const transform = `scale(${side} 1)translate(${round(x)} ${round(y)})rotate(${round(degrees * 0.45)})`;
      return { path, at: polar(reach + 70, degrees), glass, lift, transform };
    }),
  );
}

/** Three ranks of tongues that climb round the halo, each hotter than the one behind it. */
export function flame(): Layer[] {
  const rank = (reach: number, angles: number[], body: Glass, core: Glass, lift: number): Layer[] =>
    angles.flatMap((degrees) => [
      { panes: tongues(TONGUE, reach, [degrees], body, lift), lead: 6 },
      { panes: tongues(CORE, reach, [degrees], core, lift + 1.2), lead: 3 },
    ]);
  return [
    { panes: ring([120, 520], 24, ['main'], -2), lead: 4 },
    ...rank(330, [10, 30, 50, 120, 138], 'main', 'blend', -0.2),
    ...rank(
      255,
      times(7, (i) => 20 + i * 22),
      'blend',
      'accent',
      0,
    ),
    ...rank(
      170,
      times(6, (i) => 13 + i * 26),
      'accent',
      'accent',
      0.2,
    ),
  ];
}
