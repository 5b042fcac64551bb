import { round, type Random } from '../../../svg.ts';
import { inSky } from '../../arch.ts';
import { disc, placed, polar, times, type Layer, type Pane } from '../../pane.ts';
import { shards } from '../../shards.ts';

const HALVES = ['M0 0C-44-24-34-72 0-108Q-6-50 0 0z', 'M0 0C42-26 30-70 0-108Q-6-50 0 0z'];
const VEINS = 'M-27-46-2-24 24-46M-19-76-3-54 15-76';
const STEM = 272;

/** Two boughs that rise from the ground and meet over the halo, against a broken sky. */
export function leaf(random: Random): Layer[] {
  const sky = shards([-345, -440, 345, 330], [7, 8], random)
    .filter(({ at }) => inSky(at, 70))
    .map((shard): Pane => ({ ...shard, glass: random() < 0.6 ? 'main' : 'blend', lift: -0.3 }));

  const sprig = (reach: number, degrees: number, lean: number, glass: Pane['glass']): Pane[] =>
    [-1, 1].map((side) => {
      const [x, y] = polar(reach, degrees);
      const transform = `scale(${side} 1)translate(${round(x)} ${round(y)})rotate(${degrees + lean})`;
      return { path: '', at: [x, y], glass, transform };
    });
  const foliage = (leaves: Pane[], lift: number): Layer[] => [
    {
      panes: leaves.flatMap((pane) =>
        HALVES.map((path, half) => ({ ...pane, path, lift: lift + half * 1.3 })),
      ),
      lead: 5,
    },
    { panes: leaves.map((pane) => ({ ...pane, path: VEINS })), lead: 1.5, open: true },
  ];
  const nodes = times(8, (index) => 18 + index * 18);
  const berries = nodes.flatMap((degrees) =>
    [-1, 1].map((side) => placed(disc(10), polar(STEM, side * degrees), 'gold', 1.6)),
  );
  return [
    { panes: sky, lead: 4 },
    ...foliage(
      [16, 32, 48, 126].flatMap((at) => sprig(STEM + 45, at, -8, 'accent')),
      -0.9,
    ),
    ...foliage(
      nodes.flatMap((at) => sprig(STEM, at, -42, 'accent')),
      0.3,
    ),
    ...foliage(
      nodes.flatMap((at) => sprig(STEM, at, -122, 'accent')),
      -0.8,
    ),
    { panes: [placed(disc(STEM), [0, 0], 'main')], lead: 9, open: true },
    { panes: berries, lead: 4 },
  ];
}
