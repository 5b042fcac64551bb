import { inSky } from '../../arch.ts';
import { sector, times, turned, type Layer } from '../../pane.ts';

const BEAMS = 20;
const STEP = 360 / BEAMS;
const CUTS = [
  [120, 270, 345, 430, 520],
  [120, 305, 390, 520],
];
const BLADES = ['M0-130-17-250 0-440z', 'M0-130 17-250 0-440z'];

/** A glory: broad beams cut at staggered lengths, and faceted blades of light between them. */
export function rays(): Layer[] {
  const beams = times(BEAMS * 2, (index) => {
    const cuts = CUTS[index % 2] ?? [];
    return cuts.slice(1).map((outer, cut) => {
      const inner = cuts[cut] ?? 0;
      const path = sector(inner, outer, STEP / 2);
      const degrees = (index + 0.5) * (STEP / 2);
      return turned(path, (inner + outer) / 2, degrees, index % 2 ? 'main' : 'blend');
    });
  });
  const blades = times(BEAMS, (index) =>
    BLADES.map((path, facet) => turned(path, 280, index * STEP, 'accent', 0.3 + facet * 1.6)),
  );
  return [
    { panes: beams.flat().filter(({ at }) => inSky(at, 70)), lead: 4 },
    { panes: blades.flat(), lead: 4 },
  ];
}
