import { LEAD, type Glazier } from '../../window/glazier.ts';
import {
  disc,
  placed,
  polar,
  ring,
  times,
  turned,
  type Glass,
  type Layer,
} from '../../window/pane.ts';

const PETALS = 12;
const STEP = 360 / PETALS;
const LANCET = 'M-20-76-44-166Q-44-208 0-236 44-208 44-166L20-76z';
const INNER_LANCET = 'M-9-76-32-166Q-32-200 0-221 32-200 32-166L9-76z';
const HEART = ['M0-142Q-38-174 0-208z', 'M0-142Q38-174 0-208z'];
const DART = 'M0-80-11-108 0-132 11-108z';
const QUATREFOIL = 'M-10-240a11 11 0 1 1 20 0 11 11 0 1 1 0 20 11 11 0 1 1-20 0 11 11 0 1 1 0-20z';
const FACETS = ['M0 0-8-30 0-66z', 'M0 0 8-30 0-66z'];

/** Where the roundel that can be missing sits, and how large it is. */
export const ROUNDEL = { at: polar(230, 1.5 * STEP), radius: 34 };

/** A rose of radius 296 about the origin. `weight` thickens the lead for use at a small size. */
export function roseWindow(glazier: Glazier, weight: number): string {
  const wheel = (path: string, glass: Glass, lift: number, lead: number, phase = 0): Layer => ({
    panes: times(PETALS, (index) => turned(path, 170, (index + phase) * STEP, glass, lift)),
    lead,
  });
  const roundels = times(PETALS, (index) =>
    placed(disc(ROUNDEL.radius), polar(230, (index + 0.5) * STEP), 'accent', -0.4),
  );
  const layers: Layer[] = [
    { panes: ring([150, 268], 48, ['blend', 'main'], -1, 0.5), lead: 3 },
    { panes: ring([266, 286], 24, ['accent'], 0), lead: 4 },
    { panes: times(48, (i) => placed(disc(5), polar(276, i * 7.5), 'gold', 2.6)), lead: 2 },
    wheel(LANCET, 'main', -0.8, 8),
    wheel(INNER_LANCET, 'main', 1, 2),
    ...HEART.map((path, facet) => wheel(path, 'accent', facet * 1.3 - 0.6, 2.5)),
    wheel(DART, 'gold', 1, 2.5),
    wheel(`M0-140${disc(7)}`, 'silver', 2.4, 2),
    wheel(`M0-252${disc(8)}`, 'silver', 1.4, 2),
    wheel(`M0-168${disc(9)}`, 'gold', 0.6, 4, 0.5),
    { panes: roundels, lead: 6 },
    wheel(QUATREFOIL, 'gold', 1.6, 2.5, 0.5),
    wheel(`M0-230${disc(7)}`, 'main', 0.6, 2, 0.5),
    { panes: ring([0, 68], 12, ['accent'], -1.4), lead: 2 },
    { panes: ring([66, 82], 12, ['gold'], 0.4, 0.5), lead: 4 },
    ...FACETS.map((path, facet) => wheel(path, 'gold', 1.4 + facet * 1.6, 2)),
    { panes: [placed(disc(14), [0, 0], 'silver', 2)], lead: 3 },
  ];
  return (
    `<circle r="296" fill="${LEAD}"/>` +
    glazier.glaze(layers.map((layer) => ({ ...layer, lead: layer.lead * weight }))) +
    '<circle r="286" fill="url(#light)"/>' +
    `<circle r="293" fill="none" stroke="url(#gilt)" stroke-width="${5 * weight}"/>`
  );
}
