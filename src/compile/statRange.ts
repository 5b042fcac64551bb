import type { Range, Scores } from '../engine/dimension.ts';
import type { Rules } from '../engine/rules.ts';
import { rangesOf } from '../engine/reach/ranges.ts';

/**
 * The scores at which a stat bar is empty and full. All dimensions share them, so that a longer bar
 * is a higher score. They fit the gallery's cards with room to spare, because bars drawn against
 * the most extreme play possible would all look short.
 */
export function statRangeOf(rules: Rules, showcases: (Scores | undefined)[]): Range {
  const ranges = rangesOf(rules);
  const possible = rules.dimensions.flatMap(({ id }) => ranges.of({ of: 'sum', plus: [id] }));
  const shown = showcases.flatMap((scores) => Object.values(scores ?? {}));
  const end = (furthest: typeof Math.max): number => {
    const limit = possible.reduce((a, b) => furthest(a, b), 0);
    const reached = shown.reduce((a, b) => furthest(a, b), 0);
    const roomy = furthest(Math.round(reached * 1.1), reached);
    return furthest(limit, roomy) === limit && shown.length > 0 ? roomy : limit;
  };
  const [low, high] = [end(Math.min), end(Math.max)];
  return [low, Math.max(high, low + 1)];
}

/** How far from 0 each dimension can go, on whichever side it goes further. */
export function poleReachOf(rules: Rules): Scores {
  const ranges = rangesOf(rules);
  return Object.fromEntries(
    rules.dimensions.map(({ id }) => [
      id,
      Math.max(...ranges.of({ of: 'sum', plus: [id] }).map(Math.abs)),
    ]),
  );
}
