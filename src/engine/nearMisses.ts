import type { Check } from './conditions.ts';
import type { Scores } from './dimension.ts';
import { explanations } from './matchings/explanations/all.ts';
import type { Miss } from './matchings/explanations/explanation.ts';
import type { ResultRule, Rules } from './rules.ts';
import { rankScores, type RankedScores } from './rankedScores.ts';

/** A result that a player did not get, and what stood in the way. */
export interface NearMiss<R extends ResultRule> extends Miss {
  result: R;
}

/** What a result asks of some scores, and how each part fared. */
export function checkResult(rules: Rules, result: ResultRule, ranking: RankedScores): Check[] {
  return explanations[rules.matching].checks(rules, result, ranking);
}

/** The other results, the one that is the fewest points away first. */
export function nearMisses<R extends ResultRule>(
  rules: Rules<R>,
  resultId: string,
  scores: Scores,
): NearMiss<R>[] {
  const ranking = rankScores(rules.dimensions, scores);
  return rules.results
    .filter((result) => result.id !== resultId)
    .flatMap((result) => {
      const miss = explanations[rules.matching].miss(rules, result, ranking);
      return miss ? [{ result, ...miss }] : [];
    })
    .sort((a, b) => a.shortfall - b.shortfall || a.failed.length - b.failed.length);
}
