import { boundOf, check, decidingChecks, type Check } from '../../engine/conditions.ts';
import { isWithin, type Measure } from '../../engine/measure.ts';
import { own } from '../../engine/own.ts';
import type { Dimension, Scores } from '../../engine/dimension.ts';
import type { ResultRule, Rules } from '../../engine/rules.ts';
import { rankScores } from '../../engine/rankedScores.ts';

/** The dimensions whose score is exactly this, in the quiz's order. An unknown score ties with none. */
export function scoring({ dimensions }: Rules, scores: Scores, score: number): Dimension[] {
  return dimensions.filter(({ id }) => own(scores, id) === score);
}

/** The dimensions that a measure depends on. */
export function dimensionsRead({ dimensions }: Rules, measure: Measure): Dimension[] {
  if (measure.of !== 'sum' && measure.of !== 'gap') return dimensions;
  const ids =
    measure.of === 'sum' ? [...measure.plus, measure.minus] : [measure.dim1, measure.dim2];
  return dimensions.filter(({ id }) => ids.includes(id));
}

/** The tied dimensions whose order settled a test of rank. None, if any order would give the same. */
export function tieBehind(rules: Rules, { condition, passed }: Check, scores: Scores): Dimension[] {
  if ('of' in condition) return [];
  const bound = boundOf(condition);
  if (bound.measure.of !== 'rank') return [];
  const ranking = rankScores(rules.dimensions, scores);
  const tied = scoring(rules, scores, ranking.score(bound.measure.dim));
  return tied.some(({ id }) => isWithin(bound, ranking.rank(id)) !== passed) ? tied : [];
}

/** Each set of tied dimensions whose order settled some part of a result's rule. */
export function brokenTies(rules: Rules, result: ResultRule, scores: Scores): Dimension[][] {
  if (rules.dimensions.some(({ id }) => own(scores, id) === undefined)) return [];
  const ranking = rankScores(rules.dimensions, scores);
  const ties = result.conditions
    .flatMap((condition) => decidingChecks(check(condition, ranking)))
    .map((checked) => tieBehind(rules, checked, scores));
  return ties.filter(([first], at) => first && ties.findIndex(([each]) => each === first) === at);
}
