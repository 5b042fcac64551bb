import { boundOf, decidingChecks, type Check } from '../../engine/conditions.ts';
import { match } from '../../engine/match.ts';
import { checkResult } from '../../engine/nearMisses.ts';
import type { Quiz, Result } from '../../format/quiz.ts';
import type { Scores } from '../../engine/dimension.ts';
import { standingOf } from '../../engine/standing.ts';
import type { Say } from '../../words/say.ts';
import { sayCheck } from '../../words/sayCheck.ts';
import type { Finish } from '../../player/attempt/attempt.ts';
import { statsOf, unknownIn } from '../card/stats.ts';
import { sayMet, sayTiedRank } from './sayMet.ts';
import { dimensionsRead, tieBehind } from './ties.ts';

/** Whether today's rules would still take these scores to this result in the same way. */
export function isCurrent(quiz: Quiz, { result, via, scores }: Omit<Finish, 'answers'>): boolean {
  const today = match(quiz, scores);
  return today.result === result.id && today.via === via && unknownIn(quiz, scores).length === 0;
}

/** The line above a title, for scores that do not say how they were matched: a link's, or a card's. */
export function sayEyebrow(
  quiz: Quiz,
  say: Say,
  usual: string,
  result: Result,
  scores: Scores | undefined,
): string {
  const isNearest = scores && isCurrent(quiz, { result, via: 'nearest', scores });
  return isNearest ? `${usual} · ${say('result.nearest')}` : usual;
}

/** What some failed tests ask for. */
export function sayAsks(quiz: Quiz, say: Say, failed: Check[]): string[] {
  return failed.map((checked) => {
    const { condition } = checked;
    const lettered =
      quiz.matching === 'code' &&
      'dim' in condition &&
      quiz.dimensions.find(({ id }) => id === condition.dim);
    if (!lettered) return sayCheck(say, quiz.dimensions, 'asks', checked);
    return say('code.asks', {
      label: lettered.label,
      pole: condition.type === 'min' ? lettered.right : lettered.left,
    });
  });
}

/** How narrowly a result was missed, where one figure can say it. */
export function sayMargin(
  quiz: Quiz,
  say: Say,
  failed: Check[],
  scores: Scores,
): string | undefined {
  const isTie = (checked: Check): boolean => {
    const { condition, actual, shortfall } = checked;
    const compares = quiz.matching === 'code' || condition.type === 'diff_greater';
    return compares ? actual === 0 && shortfall === 0 : tieBehind(quiz, checked, scores).length > 0;
  };
  const [first] = failed;
  if (!first) return undefined;
  if (failed.every(isTie)) return say('result.near.tie', { points: 0 });
  if (failed.length > 1) return undefined;
  const points = first.shortfall;
  return say(points < 0.005 ? 'result.near.edge' : 'result.near.points', { points });
}

/** Where each letter of a code comes from. */
function lettersOf(quiz: Quiz, say: Say, { scores }: Finish): string[] {
  return statsOf(quiz, scores).flatMap(({ dimension, poles }) => {
    if (!poles) return [];
    const side = poles.winner ?? 'left';
    return say(poles.winner ? 'code.letter' : 'code.tie', {
      label: dimension.label,
      pole: dimension[side],
      percent: poles[side],
      letter: dimension[`${side}Code`] ?? '',
    });
  });
}

/** The titles of the other results that met and failed as many conditions as a nearest match. */
function rivalsOf(quiz: Quiz, { result, scores }: Finish): string[] {
  const { verdicts } = match(quiz, scores);
  const tally = ({ id }: Result): string => {
    const checks = verdicts.find((verdict) => verdict.result === id)?.checks ?? [];
    return `${checks.filter(({ passed }) => passed).length}/${checks.length}`;
  };
  return quiz.results
    .filter(
      (other) => other.id !== result.id && !other.isFallback && tally(other) === tally(result),
    )
    .map(({ title }) => title);
}

/** Why a play ended as it did, in sentences that are all true of its scores. */
export function reasonsFor(quiz: Quiz, say: Say, finish: Finish): string[] {
  const { result, via, scores } = finish;
  if (via === 'code') return lettersOf(quiz, say, finish);
  const unknown = unknownIn(quiz, scores);
  const checks = checkResult(quiz, result, standingOf(quiz.dimensions, scores))
    .flatMap(decidingChecks)
    .filter(
      ({ condition }) =>
        'of' in condition ||
        !dimensionsRead(quiz, boundOf(condition).measure).some((each) => unknown.includes(each)),
    );
  const met = [
    ...new Set(
      checks.filter(({ passed }) => passed).map((checked) => sayMet(quiz, say, checked, scores)),
    ),
  ];
  if (!isCurrent(quiz, finish) || (via !== 'nearest' && via !== 'fallback')) return met;

  const how = say(`result.via.${via}`, { title: result.title });
  if (via === 'fallback') return [how];
  const failed = checks.filter(({ passed }) => !passed);
  const others = rivalsOf(quiz, finish);
  return [
    how,
    ...(others.length > 0 ? [say('result.via.tie', { others })] : []),
    ...met,
    say(met.length > 0 ? 'result.unmet' : 'result.near.asks', {
      title: result.title,
      asks: sayAsks(quiz, say, failed),
    }),
    ...failed.flatMap((checked) => sayTiedRank(quiz, say, checked, scores) ?? []),
  ];
}
