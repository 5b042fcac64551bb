import { midpointOf, type Dimension } from '../engine/dimension.ts';
import type { Cause, StrayTarget } from '../engine/reach/cause.ts';
import { sayCheck } from './sayCheck.ts';
import { sayObstacle } from './sayObstacle.ts';
import { speaker } from './speaker.ts';

const say = speaker('en');

const quoted = (id: string): string => `\`${id}\``;

/** The numbers of a profile that are out of range, as the start of a sentence. */
function sayStrays(strays: StrayTarget[], dimensions: readonly Dimension[]): string {
  return strays
    .map(({ dimension, target, range }) => {
      const label = dimensions.find(({ id }) => id === dimension)?.label;
      return `its profile has ${label} at ${target}, but answers give ${range.join(' to ')}; `;
    })
    .join('');
}

/** Why a result was not reached, in English, for an author. Rivals go by their ids, unless `nameOf` is given. */
export function sayCause(
  cause: Cause,
  dimensions: readonly Dimension[],
  nameOf: (result: string) => string = quoted,
): string {
  switch (cause.type) {
    case 'not-a-code':
      return 'its id is not a code that the dimensions can spell';
    case 'pole-out-of-range': {
      const dimension = dimensions.find(({ id }) => id === cause.dimension);
      const midpoint = dimension ? midpointOf(dimension) : 0;
      const side = cause.side > 0 ? `above ${midpoint}` : `at ${midpoint} or below`;
      return `it needs ${dimension?.label} ${side}, which no answers can reach`;
    }
    case 'no-votes':
      return 'no answer votes for it';
    case 'too-few-votes':
      return `its points come to ${cause.most} at most, and another result always has more`;
    case 'always-outvoted':
      return cause.canTie
        ? `${nameOf(cause.rival)} always has at least as many points, and wins a tie`
        : `${nameOf(cause.rival)} always has more points`;
    case 'closest-play-outvoted':
      return cause.by > 0
        ? `in the closest play, ${nameOf(cause.rival)} still leads it by ${cause.by}`
        : `in the closest play it ties with ${nameOf(cause.rival)}, which wins a tie`;
    case 'same-profile':
      return `${nameOf(cause.rival)} has the same profile, and wins a tie`;
    case 'always-further':
      return `${sayStrays(cause.strays, dimensions)}${nameOf(cause.rival)} is at least as close to any scores that answers can give`;
    case 'closest-play-nearer':
      return `${sayStrays(cause.strays, dimensions)}the closest play still goes to ${nameOf(cause.rival)}`;
    case 'rule-never-holds':
      return `its rule can never hold: ${sayObstacle(cause.obstacle, cause.conditions, dimensions)}`;
    case 'earlier-fallback':
      return `${nameOf(cause.rival)} is an earlier fallback`;
    case 'rival-always-holds':
      return `the rule of ${nameOf(cause.rival)} always holds`;
    case 'always-outranked':
      return `whenever its rule holds, so does that of ${nameOf(cause.rival)}, which outranks it`;
    case 'fallback-never-used':
      return 'another result took every play that was tried';
    case 'outranked-in-search':
      return `in every play found where its rule holds, ${cause.rivals.map((id) => nameOf(id)).join(' or ')} outranks it`;
    case 'closest-play-spells':
      return `the closest play spells ${nameOf(cause.code)}`;
    case 'closest-play-lacks': {
      const missed = cause.failed.map(
        (checked) => `${sayCheck(say, dimensions, 'asks', checked)} (it has ${checked.actual})`,
      );
      return `the closest play still lacks ${missed.join(' and ')}`;
    }
    case 'every-play-tried':
      return `every possible play was tried; ${sayCause(cause.cause, dimensions, nameOf)}`;
    case 'no-other-way-found':
      return `${sayCause(cause.cause, dimensions, nameOf)}; no play was found that gives it another way`;
  }
}

/** An analysis with the `reason` of each result in words, as the reports and `--json` give it. */
export function sayReasons<A, R>(
  analysis: A & { results: (R & { reason: Cause | null })[] },
  dimensions: readonly Dimension[],
): Omit<A, 'results'> & { results: (Omit<R, 'reason'> & { reason: string | null })[] } {
  const results = analysis.results.map((result) => ({
    ...result,
    reason: result.reason && sayCause(result.reason, dimensions),
  }));
  return { ...analysis, results };
}
