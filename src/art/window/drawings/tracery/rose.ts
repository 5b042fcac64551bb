import { disc, placed, polar, ring, times, turned, type Layer } from '../../pane.ts';

const PETALS = 16;
const STEP = 360 / PETALS;
const LANCET = 'M-30-150-54-272Q-54-318 0-346 54-318 54-272L30-150z';
const HEART = 'M0-232Q-44-280 0-324 44-280 0-232z';
const QUATREFOIL = 'M-11-377a12 12 0 1 1 22 0 12 12 0 1 1 0 22 12 12 0 1 1-22 0 12 12 0 1 1 0-22z';

/** A wheel of lancets, with a quatrefoil between each pair of tips. */
export function rose(): Layer[] {
  const between = (index: number): number => (index + 0.5) * STEP;
  return [
    {
      panes: [
        ...ring([280, 410], 32, ['blend'], -1),
        ...ring([410, 432], 32, ['gold'], 0.5, 0.5),
        ...ring([432, 520], 32, ['main', 'blend']),
      ],
      lead: 4,
    },
    { panes: times(PETALS, (i) => turned(LANCET, 270, i * STEP, 'main', 0.5)), lead: 10 },
    { panes: times(PETALS, (i) => turned(HEART, 280, i * STEP, 'accent', 1.2)), lead: 4 },
    { panes: times(PETALS, (i) => placed(disc(35), polar(366, between(i)), 'accent')), lead: 7 },
    { panes: times(PETALS, (i) => turned(QUATREFOIL, 366, between(i), 'gold', 1.8)), lead: 3 },
  ];
}
