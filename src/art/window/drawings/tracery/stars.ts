import { round, type Random } from '../../../svg.ts';
import { inSky } from '../../arch.ts';
import { disc, placed, polar, ring, starPath, times, type Layer, type Pane } from '../../pane.ts';
import { shards } from '../../shards.ts';

/** A night of broken glass, crossed by an orbit and sown with stars. */
export function stars(random: Random): Layer[] {
  const night = shards([-345, -440, 345, 330], [9, 10], random)
    .filter(({ at }) => inSky(at, 60) && Math.hypot(...at) > 120)
    .map((shard): Pane => ({ ...shard, glass: random() < 0.6 ? 'main' : 'blend', lift: 0.2 }));
  const bright = times(16, (index): Pane => {
    const at = polar(index % 2 ? 345 : 292, (index - 7.5) * 17 + random() * 6 - 3);
    const size = round(0.7 + random() * 0.55, 1);
    const transform = `translate(${round(at[0])} ${round(at[1])})scale(${size})`;
    return { path: starPath(index % 2 ? 4 : 8, 13, 33), at, glass: 'gold', lift: 3, transform };
  });
  const faint = times(40, (index) =>
    placed(disc(5), polar(250 + random() * 150, index * 7 - 140), 'silver', 4),
  );
  return [
    { panes: night, lead: 4 },
    { panes: ring([284, 300], 24, ['accent'], 1), lead: 3 },
    { panes: faint.filter(({ at }) => inSky(at, 0)), lead: 2 },
    { panes: bright.filter(({ at }) => inSky(at, -12)), lead: 4 },
  ];
}
