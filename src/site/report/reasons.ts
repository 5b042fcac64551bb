import { decidingChecks, type Check } from '../../engine/conditions.ts';
import { countedAnswers } from '../../engine/branching.ts';
import { leaningsOf } from '../../engine/leanings.ts';
import { own } from '../../engine/own.ts';
import { weightsOf } from '../../engine/question.ts';
import { match } from '../../engine/match.ts';
import { checkResult } from '../../engine/nearMisses.ts';
import type { Quiz } from '../../engine/quiz.ts';
import { standingOf } from '../../engine/standing.ts';
import type { Say } from '../../engine/words/say.ts';
import { sayCheck } from '../../engine/words/sayCheck.ts';
import type { Finish } from '../../player/attempt.ts';
import { statsOf } from '../card/stats.ts';

/** Whether today's rules would still take these scores to this result in the same way. */
export function isCurrent(quiz: Quiz, { result, via, scores }: Finish): boolean {
  const today = match(quiz, scores);
  return today.result === result.id && today.via === via;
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

/** How often the player chose what the result stands for; failing that, their highest scores, where high means anything. */
export function summaryOf(
  quiz: Quiz,
  say: Say,
  { result, scores, answers }: Finish,
): string | undefined {
  const given = countedAnswers(quiz.questions, answers).map((each) => weightsOf(...each));
  const leanings = leaningsOf(quiz, result);
  const ways = quiz.dimensions.flatMap(({ id, left, right }) => {
    const side = leanings.get(id) ?? 0;
    const count = given.filter((weights) => {
      const pull = side * (own(weights, id) ?? 0);
      return pull > 0 && Object.values(weights).every((weight) => Math.abs(weight) <= pull);
    }).length;
    return count === 0 ? [] : say('result.way', { count, pole: side > 0 ? right : left });
  });
  if (ways.length > 0) return say('result.ways', { total: given.length, ways });

  if (quiz.poleReach) return undefined;
  const { ranked, score } = standingOf(quiz.dimensions, scores);
  const highest = ranked
    .slice(0, 2)
    .map(({ id, label }) => say('result.score', { label, score: score(id) }));
  return say('result.highest', { highest });
}

/** Where each letter of a code comes from. */
function lettersOf(quiz: Quiz, say: Say, { scores }: Finish): string[] {
  return statsOf(quiz, scores).flatMap(({ dimension, score, poles }) => {
    if (!poles) return [];
    const { winner } = poles;
    const about = {
      label: dimension.label,
      pole: dimension[winner],
      percent: poles[winner],
      letter: dimension[`${winner}Code`] ?? '',
    };
    return say(score === 0 ? 'code.tie' : 'code.letter', about);
  });
}

/** Why a play ended as it did, in sentences that are all true of its scores. */
export function reasonsFor(quiz: Quiz, say: Say, finish: Finish): string[] {
  const { result, via, scores } = finish;
  if (via === 'code') return lettersOf(quiz, say, finish);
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
