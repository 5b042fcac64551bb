import { decidingChecks, type Check } from '../../engine/conditions.ts';
import { match } from '../../engine/match.ts';
import { checkResult } from '../../engine/nearMisses.ts';
import type { Quiz } from '../../engine/quiz.ts';
import { standingOf } from '../../engine/standing.ts';
import type { Say } from '../../engine/words/say.ts';
import { sayCheck } from '../../engine/words/sayCheck.ts';
import type { Finish } from '../../player/attempt.ts';

/** Whether today's rules would still take these scores to this result in the same way. */
export function isCurrent(quiz: Quiz, { result, via, scores }: Finish): boolean {
  const today = match(quiz, scores);
  return today.result === result.id && today.via === via;
}

/** What some failed tests ask for. */
export function sayAsks(quiz: Quiz, say: Say, failed: Check[]): string[] {
  return failed.map((checked) => sayCheck(say, quiz.dimensions, 'asks', checked));
}

/** Why a play ended as it did, in sentences that are all true of its scores. */
export function reasonsFor(quiz: Quiz, say: Say, finish: Finish): string[] {
  const { result, via, scores } = finish;
  const standing = standingOf(quiz.dimensions, scores);
  const checks = checkResult(quiz, result, standing).flatMap(decidingChecks);
  const met = checks
    .filter(({ passed }) => passed)
    .map((checked) => sayCheck(say, quiz.dimensions, 'met', checked));
  if (!isCurrent(quiz, finish) || (via !== 'nearest' && via !== 'fallback')) return met;

  const asks = sayAsks(
    quiz,
    say,
    checks.filter(({ passed }) => !passed),
  );
  const how = say(`result.via.${via}`, { title: result.title });
  return via === 'fallback' ? [how] : [how, ...met, say('result.unmet', { asks })];
}
