import { boundOf, type Condition } from '../engine/conditions.ts';
import type { Dimension, Range, Scores } from '../engine/dimension.ts';
import { matchingOf } from '../engine/matchings/all.ts';
import { own } from '../engine/own.ts';
import type { Rules } from '../engine/rules.ts';
import { rangesOf } from '../engine/reach/ranges.ts';

function comparesDimensions(condition: Condition): boolean {
  if ('of' in condition) return condition.of.some(comparesDimensions);
  const { measure } = boundOf(condition);
  return measure.of === 'sum' ? measure.minus !== undefined : measure.of !== 'total';
}

/** The dimensions whose bars share one range, because the quiz sets their scores against each other. */
function rankedTogether(rules: Rules): Dimension[] {
  const { scoresResults, usesConditions } = matchingOf(rules);
  const isRanked =
    scoresResults ||
    (usesConditions && rules.results.some(({ conditions }) => conditions.some(comparesDimensions)));
  return isRanked ? rules.dimensions.filter(({ percent, parent }) => !percent && !parent) : [];
}

/** The least and the most that each other dimension can score or a profile asks of it, if there are any. */
export function ownRangesOf(rules: Rules): Record<string, Range> | undefined {
  const ranked = new Set(rankedTogether(rules));
  const alone = rules.dimensions.filter((each) => !ranked.has(each) && !each.percent);
  if (alone.length === 0) return undefined;
  const ranges = rangesOf(rules);
  return Object.fromEntries(
    alone.map(({ id }) => {
      const targets = rules.results.flatMap(({ profile = {} }) => own(profile, id) ?? []);
      const ends = [...ranges.of({ of: 'sum', plus: [id] }), ...targets];
      const [low, high] = [Math.min(...ends), Math.max(...ends)];
      return [id, [low, high > low ? high : low + 1]];
    }),
  );
}

/**
 * The scores at which a stat bar is empty and full. Ranked dimensions share them, so that a longer bar
 * is a higher score. They fit the gallery's cards with room to spare, because bars drawn against
 * the most extreme play possible would all look short.
 */
export function statRangeOf(rules: Rules, showcases: (Scores | undefined)[]): Range {
  const ranges = rangesOf(rules);
  const together = rankedTogether(rules);
  const ranked = together.length > 0 ? together : rules.dimensions;
  const possible = ranked.flatMap(({ id }) => ranges.of({ of: 'sum', plus: [id] }));
  const shown = showcases.flatMap((scores) =>
    ranked.flatMap(({ id }) => own(scores ?? {}, id) ?? []),
  );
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
