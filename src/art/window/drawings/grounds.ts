import type { Random } from '../../svg.ts';
import { LEAD, type Glazier } from '../glazier.ts';
import { placed, times, type Glass, type Layer, type Pane } from '../pane.ts';
import type { WindowRecipe } from '../recipe.ts';
import { shards } from '../shards.ts';

type Ground = (glazier: Glazier, random: Random) => string;

/** Banks of broken glass, far to near, each under a skyline that runs from left to right. */
function banks(skylines: readonly [string, string]): Ground {
  return (glazier, random) =>
    skylines
      .map((skyline, near) => {
        const glass: Glass = near ? 'main' : 'accent';
        const panes = shards(
          [-350, near ? 230 : 130, 350, near ? 420 : 330],
          [9, near ? 3 : 2],
          random,
        ).map((shard): Pane => ({ ...shard, glass, lift: near ? 0.2 : -0.8 }));
        const outline = `d="${skyline}V430H-350z"`;
        return (
          `<clipPath id="bank${near}"><path ${outline}/></clipPath>` +
          `<g clip-path="url(#bank${near})">${glazier.glaze([{ panes, lead: 4 }])}</g>` +
          `<path ${outline} fill="none" stroke="${LEAD}" stroke-width="9"/>`
        );
      })
      .join('');
}

const BREAKER = 'c40 0 52-46 92-46 22 0 32 14 30 26-22-10-24 20 18 20v60h-140z';
const FOAM = 'c40 0 52-46 92-46 22 0 32 14 30 26-14-14-34-12-50 2s-40 22-72 18z';

const water: Ground = (glazier) =>
  glazier.glaze(
    times(4, (row): Layer[] => {
      const rank = (steps: string, glass: Glass, lift: number): Pane[] =>
        times(6, (i) =>
          placed(steps, [i * 140 - 420 + (row % 2) * 70, 252 + row * 46], glass, lift),
        );
      return [
        { panes: rank(BREAKER, row % 2 ? 'blend' : 'main', 0.4), lead: 5 },
        { panes: rank(FOAM, 'accent', 3), lead: 3 },
      ];
    }).flat(),
  );

/** A chequered floor that runs back to a gilt step. */
const steps: Ground = (glazier) => {
  const depths = [262, 298, 348, 416];
  const tiles = times(3, (row) => {
    const [back = 0, front = 0] = depths.slice(row);
    return times(12, (index): Pane => {
      const x = (edge: number, y: number): number => Math.round((index - 6 + edge) * y * 0.23);
      const path = `M${x(0, back)} ${back}H${x(1, back)}L${x(1, front)} ${front}H${x(0, front)}z`;
      const dark = (index + row) % 2 === 0;
      return {
        path,
        at: [x(0.5, back), back],
        glass: dark ? 'main' : 'accent',
        lift: dark ? -1.4 : 0.4,
      };
    });
  });
  const kerb = times(8, (i) => placed('m-44 0h88v20h-88z', [i * 88 - 308, 242], 'gold', 0.2));
  return glazier.glaze([
    { panes: tiles.flat(), lead: 4 },
    { panes: kerb, lead: 6 },
  ]);
};

/** What lies at the foot of the window. */
export const grounds: Record<WindowRecipe['ground'], Ground> = {
  hills: banks([
    'M-350 200Q-250 150-110 236T120 230Q250 160 350 196',
    'M-350 318Q-220 300-130 262T130 262Q220 300 350 312',
  ]),
  crags: banks([
    'M-350 220l52-70 46 62 34-28 78 80H140l66-72 30 26 58-76 56 70',
    'M-350 330l70-44 50 24 80-54 90-14H70l84 16 70 56 58-34 68 46',
  ]),
  water,
  steps,
};
