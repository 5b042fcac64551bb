import fc from 'fast-check';
import { expect, it } from 'vitest';
import { drawBorder } from './drawBorder.ts';
import { glazeBorder } from './glazeBorder.ts';

const statsFor = (scores: number[]) =>
  scores.map((score, at) => ({
    score,
    fill: score / 100,
    glass: `#8040${(16 + at).toString(16)}`,
  }));

function shareOf(panes, colour) {
  const area = (some) => some.reduce((sum, pane) => sum + pane.area, 0);
  return area(panes.filter((pane) => pane.colour === colour)) / area(panes);
}

it('gives each colour its score’s share of the glass, to within two points', () => {
  const scores = fc.array(fc.integer({ min: 0, max: 100 }), { minLength: 1, maxLength: 30 });
  fc.assert(
    fc.property(
      scores.filter((each) => each.some(Boolean)),
      (each) => {
        const stats = statsFor(each);
        const panes = glazeBorder(stats);
        const total = each.reduce((sum, score) => sum + score, 0);
        for (const { glass, score } of stats)
          expect(Math.abs(shareOf(panes, glass) - score / total)).toBeLessThan(score ? 0.02 : 1e-9);
      },
    ),
    { seed: 1, numRuns: 200 },
  );
});

it('counts the winner’s part of a bar that two poles share', () => {
  const [left, right] = statsFor([20, 80]).map((stat) => ({
    ...stat,
    poles: { left: 100 - stat.score, right: stat.score },
  }));
  expect(shareOf(glazeBorder([left, right]), left.glass)).toBeCloseTo(0.5, 1);
});

it('shares the glass equally when every bar is empty', () => {
  expect(shareOf(glazeBorder(statsFor([0, 0])), '#804010')).toBeCloseTo(0.5, 1);
});

it('draws the same border for the same scores, and another for each point of difference', () => {
  const draw = (first: number) => drawBorder(glazeBorder(statsFor([first, 40, 25, 25, 70, 10])));
  const borders = Array.from({ length: 40 }, (_, at) => draw(30 + at));
  expect(draw(30)).toBe(borders[0]);
  expect(new Set(borders).size).toBe(40);
  expect(borders.join()).not.toMatch(/NaN|undefined/);
});
