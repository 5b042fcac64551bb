import { countedAnswers } from '../../engine/branching.ts';
import { leaningsOf } from '../../engine/leanings.ts';
import { own } from '../../engine/own.ts';
import { weightsOf } from '../../engine/question.ts';
import type { Quiz } from '../../format/quiz.ts';
import { midpointOf, type Scores } from '../../engine/dimension.ts';
import { rankScores } from '../../engine/rankedScores.ts';
import type { Say } from '../../words/say.ts';
import type { Finish } from '../../player/attempt/attempt.ts';
import { isSplit, poleName, unknownIn } from '../card/stats.ts';
import { sayTie } from './sayMet.ts';
import { scoring } from './ties.ts';

/** The highest score, and the second too where it is neither tied nor the lowest. */
function sayHighest(quiz: Quiz, say: Say, scores: Scores): string | undefined {
  const { ranked, score, scoreAtRank } = rankScores(quiz.dimensions, scores);
  if (ranked.length < 2 || unknownIn(quiz, scores).length > 0) return undefined;
  const top = scoring(quiz, scores, scoreAtRank(1));
  if (top.length > 1) return sayTie(say, top, scores);
  const highest = ranked
    .slice(0, scoreAtRank(2) > scoreAtRank(3) ? 2 : 1)
    .map(({ id, label }) => say('result.score', { label, score: score(id) }));
  return say('result.highest', { highest });
}

/** How often the player chose what the result stands for; failing that, their highest scores, where high means anything. */
export function summaryOf(
  quiz: Quiz,
  say: Say,
  { result, scores, answers }: Finish,
): string | undefined {
  // A profile is matched by nearness on every axis, which no count of answers explains.
  if (quiz.matching === 'profile') return undefined;
  const given = countedAnswers(quiz.questions, answers).map((each) => weightsOf(...each));
  const leanings = leaningsOf(quiz, result);
  const ways = quiz.dimensions.flatMap((dimension) => {
    const { id, label } = dimension;
    const side = leanings.get(id) ?? 0;
    const count = given.filter((weights) => side * (own(weights, id) ?? 0) > 0).length;
    const score = own(scores, id);
    // A player who ended level, or on the other side of the middle, did not lean this way.
    if (count === 0 || score === undefined || side * (score - midpointOf(dimension)) <= 0)
      return [];
    const key = isSplit(quiz, dimension)
      ? 'result.way'
      : side > 0
        ? 'result.raised'
        : 'result.lowered';
    return say(key, { count, label, pole: poleName(quiz, dimension, side > 0 ? 'right' : 'left') });
  });
  if (ways.length > 0) return say('result.ways', { total: given.length, ways });
  return quiz.poleReach || quiz.matching === 'votes' ? undefined : sayHighest(quiz, say, scores);
}
