import type { Point } from '../../../svg.ts';
import { inSky } from '../../arch.ts';
import { disc, placed, times, type Layer } from '../../pane.ts';

const QUARRY = 'm0-76 56 76-56 76-56-76z';
const FLOWER = 'm0-38q4 30 26 38-22 8-26 38-4-30-26-38 22-8 26-38z';

/** Diamond quarries, with a flower in every other row and a bead wherever the leads cross. */
export function lattice(): Layer[] {
  const quarries = times(11 * 7, (index) => {
    const row = Math.floor(index / 7);
    const at: Point = [((index % 7) - 3) * 112 + (row % 2) * 56, row * 76 - 456];
    return { at, odd: row % 2 === 1 };
  }).filter(({ at }) => inSky(at, 70) && Math.hypot(...at) > 100);
  const flowers = quarries.filter(({ odd }) => odd);
  return [
    {
      panes: quarries.map(({ at, odd }) =>
        placed(QUARRY, at, odd ? 'blend' : 'main', odd ? -0.6 : 0.6),
      ),
      lead: 7,
    },
    { panes: flowers.map(({ at }) => placed(FLOWER, at, 'accent', 1.8)), lead: 3 },
    {
      panes: quarries.map(({ at: [x, y] }) => placed(disc(9), [x, y + 76], 'gold', 1.6)),
      lead: 4,
    },
  ];
}
