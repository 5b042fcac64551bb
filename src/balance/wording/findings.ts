import { matchings } from '../../engine/matchings/all.ts';
import type { Analysis, ResultReport } from '../analyze/analysisTypes.ts';
import type { Reach } from '../reach/findWitnesses.ts';
import type { Via } from '../../engine/outcome.ts';
import { missOf } from '../targetShares.ts';
import { sayShare } from './figures.ts';
import { counted } from '../../words/counted.ts';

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

const tieBreaks: Partial<Record<Analysis['matching'], string>> = {
  rules: 'Equal scores and equal rules go by file order',
  code: 'A score on its midpoint takes the left letter',
};

/** The bands that hardly anyone gets, if the quiz has bands. */
function bandFindings({ dimensions }: Analysis): string[] {
  const bands = dimensions.flatMap(({ label, bands }) => bands.map((band) => ({ label, ...band })));
  if (bands.length === 0) return [];
  const rare = bands.filter(({ share, steadyShare }) => Math.max(share, steadyShare) < 1);
  if (rare.length === 0) return ['Every band gets at least 1% of random or of steady players.'];
  const names = rare.slice(0, 5).map(({ label, title }) => `${label}: ${title}`);
  const more = rare.length > names.length ? `, and ${rare.length - names.length} more` : '';
  return [`Under 1% of random and of steady players get ${names.join(', ')}${more}.`];
}

/** The analysis in a few sentences. */
export function findings(analysis: Analysis): string[] {
  const { matching, results, via, worstMiss, sensitivity, ties, dimensions } = analysis;
  if (!matchings[matching].hasResults) {
    return [
      matchings[matching].isForm
        ? `This quiz has \`"matching": "${matching}"\`, so it has no results to reach or balance.`
        : `This quiz reports ${counted(dimensions.length, 'score')} and no result. Random answers crowd the middle, so read the steady shares too.`,
      ...bandFindings(analysis),
    ];
  }
  const reached = results.filter(({ witness }) => witness).length;
  const [worst] = results.toSorted((a, b) => missOf(b) - missOf(a));
  const ways = (['rule', 'nearest', 'fallback'] as const)
    .filter((way) => way === 'rule' || via[way] > 0)
    .map((way) => `${sayShare(via[way], 1)} ${viaNames[way]}`);
  return [
    `Answers were found for ${reached} of ${counted(results.length, 'result')}.`,
    `${worst?.title} is furthest from its target, by ${worstMiss.toFixed(2)} points.`,
    ...(matchings[matching].usesConditions ? [`Plays end ${ways.join(', ')}.`] : []),
    `A tie decides ${sayShare(ties?.share ?? 0, 1)} of plays. ${tieBreaks[matching] ?? 'It goes to the higher priority, then to the earlier result'}.`,
    `One changed answer changes the result ${sayShare(sensitivity.oneAnswer, 1)} of the time.`,
    ...bandFindings(analysis),
  ];
}

/** Whether ties matter enough to a quiz for each result's part in them to be listed. */
export function listsTies({ matching, ties }: Analysis): boolean {
  return (
    Boolean(matchings[matching].scoresResults) ||
    (matching === 'profile' && (ties?.share ?? 0) >= 1)
  );
}

/** What places a dimension in an outline. */
export type Outlined = Pick<Analysis['dimensions'][number], 'id' | 'label' | 'parent'>;

/** The dimensions, each followed by its facets. */
export function inOutline<T extends Outlined>({ dimensions }: { dimensions: T[] }): T[] {
  const under = (id: string | null): T[] =>
    dimensions.filter(({ parent }) => parent === id).flatMap((each) => [each, ...under(each.id)]);
  return under(null);
}
