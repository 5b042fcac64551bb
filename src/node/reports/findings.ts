import { matchings } from '../../engine/matchings/all.ts';
import type { Analysis, ResultReport } from '../../balance/analyze/analysisTypes.ts';
import type { Reach } from '../../balance/reach/findWitnesses.ts';
import type { Via } from '../../engine/outcome.ts';
import { counted, sayShare } from './figures.ts';

/** The ways to a result, as both reports name them. */
export const viaNames: Record<Via, string> = {
  rule: 'by rule',
  nearest: 'as nearest match',
  fallback: 'as fallback',
  code: 'by code',
  votes: 'by votes',
  profile: 'by profile',
};

/** The verdicts on reach, as both reports name them. */
export const reachNames: Record<Reach['status'], string> = {
  reached: 'reached',
  impossible: 'impossible',
  'not-found': 'not found',
};

/** What an author should know about one result's reach, if anything. */
export function reachNote({ reach, reason, share, witness }: ResultReport): string | undefined {
  if (!witness) return `${reachNames[reach]}: ${reason}`;
  if (reason) return `found only ${viaNames[witness.via]}: ${reason}`;
  return share === 0 ? 'rare: no random play gave it, but a search did' : undefined;
}

/** The analysis in a few sentences. */
export function findings({ matching, results, via, worstMiss, sensitivity }: Analysis): string[] {
  if (!matchings[matching].hasResults) {
    return [
      `This quiz has \`"matching": "${matching}"\`, so it has no results to reach or balance.`,
    ];
  }
  const reached = results.filter(({ witness }) => witness).length;
  const missOf = ({ share, target }: ResultReport): number => Math.abs(share - (target ?? share));
  const [worst] = results.toSorted((a, b) => missOf(b) - missOf(a));
  const ways = (['rule', 'nearest', 'fallback'] as const)
    .filter((way) => way === 'rule' || via[way] > 0)
    .map((way) => `${sayShare(via[way], 1)} ${viaNames[way]}`);
  return [
    `Answers were found for ${reached} of ${counted(results.length, 'result')}.`,
    `${worst?.title} is furthest from its target, by ${worstMiss.toFixed(2)} points.`,
    ...(matchings[matching].usesConditions ? [`Plays end ${ways.join(', ')}.`] : []),
    `One changed answer changes the result ${sayShare(sensitivity.oneAnswer, 1)} of the time.`,
  ];
}
