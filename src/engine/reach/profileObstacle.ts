import type { Scores } from '../dimension.ts';
import { gapCost } from '../matchings/profile.ts';
import { own } from '../own.ts';
import { tolerance, withoutNoise } from '../precision.ts';
import type { ResultRule, Rules } from '../rules.ts';
import type { Cause, StrayTarget } from './cause.ts';
import { strictMargin } from './differences.ts';
import { outranks } from './outranks.ts';
import type { Ranges } from './ranges.ts';

/** The scores within the ranges that are closest to a profile; midway where it names no number. */
export function closestScores({ dimensions }: Rules, result: ResultRule, ranges: Ranges): Scores {
  return Object.fromEntries(
    dimensions.map(({ id }) => {
      const [least, most] = ranges.of({ of: 'sum', plus: [id] });
      const target = own(result.profile ?? {}, id) ?? (least + most) / 2;
      return [id, withoutNoise(Math.min(most, Math.max(least, target)))];
    }),
  );
}

/** The numbers of a profile that no answers can give. */
export function strayTargets({ profile = {} }: ResultRule, ranges: Ranges): StrayTarget[] {
  return Object.entries(profile).flatMap(([dimension, target]): StrayTarget[] => {
    const [least = 0, most = 0] = ranges.of({ of: 'sum', plus: [dimension] }).map(withoutNoise);
    return target < least || target > most ? [{ dimension, target, range: [least, most] }] : [];
  });
}

/** Looks for a rival that wins at any scores within the ranges. Finding none proves nothing. */
export function profileObstacle(
  rules: Rules,
  result: ResultRule,
  ranges: Ranges,
): Cause | undefined {
  const closest = closestScores(rules, result, ranges);
  const axes = rules.dimensions.map((dimension) => {
    const [target, score] = [own(result.profile ?? {}, dimension.id), closest[dimension.id] ?? 0];
    const range = ranges.of({ of: 'sum', plus: [dimension.id] });
    return { dimension, target, score, range, cost: gapCost(dimension, target, score) };
  });
  const ownBest = axes.reduce((sum, { cost }) => sum + cost, tolerance);

  for (const rival of rules.results) {
    const { profile = {} } = rival;
    // Most rivals lose where the result is at its best, which the first dimension often shows.
    let distance = 0;
    const losesThere = axes.some(({ dimension, score }) => {
      distance += gapCost(dimension, own(profile, dimension.id), score);
      return distance > ownBest;
    });
    if (losesThere || rival === result) continue;

    let [leastExcess, furthest] = [0, 1];
    for (const { dimension, target, score, range } of axes) {
      const other = own(profile, dimension.id);
      // The difference of two gap costs is least at an end of the range, or at the result's number.
      const excesses = [...range, score].map(
        (at) => gapCost(dimension, target, at) - gapCost(dimension, other, at),
      );
      leastExcess += Math.min(...excesses);
      furthest += Math.max(...range.map((at) => gapCost(dimension, target, at)));
    }
    const losesTies = outranks(rules, rival, result);
    if (leastExcess < (losesTies ? 0 : strictMargin * furthest)) continue;
    return axes.every(({ dimension, target }) => own(profile, dimension.id) === target)
      ? { type: 'same-profile', rival: rival.id }
      : { type: 'always-further', rival: rival.id, strays: strayTargets(result, ranges) };
  }
  return undefined;
}
