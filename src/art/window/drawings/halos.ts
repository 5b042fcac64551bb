import type { Random } from '../../svg.ts';
import { disc, placed, polar, ring, starPath, times, turned } from '../pane.ts';
import type { Glass, Layer, Pane } from '../pane.ts';
import type { WindowRecipe } from '../recipe.ts';

function whole(path: string, glass: Glass, lift: number, lead: number): Layer {
  return { panes: [{ path, at: [0, 0], glass, lift }], lead };
}

function outline(path: string, lead: number): Layer {
  return { ...whole(path, 'main', 0, lead), open: true };
}

function circle(radius: number): string {
  return `M0 0${disc(radius)}`;
}

function field(radius: number): Layer {
  return { panes: ring([0, radius], 24, ['accent'], -0.1), lead: 2 };
}

function pearls(count: number, radius: number): Layer {
  const pearl = (index: number): Pane =>
    placed(disc(7), polar(radius, (index * 360) / count), 'silver', 3);
  return { panes: times(count, pearl), lead: 3 };
}

function beadedRing(): Layer[] {
  return [
    field(190),
    { panes: ring([184, 204], 12, ['main'], -1.5), lead: 4 },
    pearls(36, 194),
    { panes: ring([204, 226], 24, ['gold'], 1.4), lead: 4 },
    outline(circle(228), 8),
  ];
}

function sun(): Layer[] {
  const facets = ['M0-196H-26L0-268z', 'M0-196H26L0-268z'];
  const points = times(24, (index) =>
    facets.map((path, facet) => turned(path, 230, index * 15, 'gold', 0.4 + facet * 1.5)),
  );
  return [
    { panes: points.flat(), lead: 4 },
    field(190),
    { panes: ring([184, 204], 24, ['gold'], 1.8), lead: 5 },
  ];
}

function moon(random: Random): Layer[] {
  const craters = times(9, (index) => {
    const at = polar(130 + random() * 45, index * 40 + random() * 20);
    return placed(disc(10 + Math.floor(random() * 18)), at, 'silver', 0.6);
  });
  return [
    { panes: ring([210, 238], 24, ['silver'], 0), lead: 4 },
    whole(circle(216), 'silver', 1.4, 7),
    { panes: craters, lead: 1.5 },
    outline('M-150-155Q-40-20-190 102M60-207Q20 0 200 80M-110 186Q20 40 130 172', 2),
  ];
}

function foil(): Layer[] {
  const lobes = (path: string, glass: Glass, lift: number, lead: number): Layer => ({
    panes: times(8, (index) => turned(path, 190, index * 45, glass, lift)),
    lead,
  });
  return [
    lobes('M0 0-79-191A88 88 0 0 1 79-191z', 'gold', 1.2, 7),
    lobes('M0 0-70-169A72 72 0 0 1 70-169z', 'accent', -0.6, 4),
    lobes('M0-70Q-70-150 0-208 70-150 0-70z', 'accent', 1.2, 2.5),
    { panes: ring([0, 70], 8, ['accent'], 0.2), lead: 2.5 },
    { panes: times(8, (i) => placed(disc(13), polar(200, i * 45 + 22.5), 'silver', 2.6)), lead: 5 },
  ];
}

function star(): Layer[] {
  const facets = ['M0 0-70-169 0-239z', 'M0 0 70-169 0-239z'];
  const points = times(8, (index) =>
    facets.map((path, facet) => turned(path, 160, index * 45, 'accent', facet * 1.4 - 0.3)),
  );
  return [whole(starPath(8, 208, 272), 'gold', -0.4, 8), { panes: points.flat(), lead: 4 }];
}

function mandorla(): Layer[] {
  const almond = (tip: number, radius: number): string =>
    `M0 ${-tip}A${radius} ${radius} 0 0 1 0 ${tip}A${radius} ${radius} 0 0 1 0 ${-tip}z`;
  return [
    whole(almond(318, 339), 'gold', -0.2, 8),
    whole(almond(292, 313), 'main', -2.4, 4),
    whole(almond(270, 291), 'accent', -1.8, 4),
    whole(almond(222, 243), 'accent', -0.6, 2.5),
    outline(
      'M-182 0H182M-157-157 157 157M157-157-157 157M-206-85 206 85M206-85-206 85M-97-234 97 234M97-234-97 234',
      2.5,
    ),
  ];
}

/** The light behind the figure. Each covers at least 170 round the origin, where traceries stop. */
export const halos: Record<WindowRecipe['halo'], (random: Random) => Layer[]> = {
  ring: beadedRing,
  sun,
  moon,
  foil,
  star,
  mandorla,
};
