import { match } from '../../engine/match.ts';
import type { Quiz } from '../../format/quiz.ts';
import type { Finish } from '../../player/attempt/attempt.ts';
import { unknownIn } from '../card/stats.ts';

/** Whether today's rules would still take these scores to this result in the same way. */
export function isCurrent(quiz: Quiz, { result, via, scores }: Omit<Finish, 'answers'>): boolean {
  const today = match(quiz, scores);
  return (
    (today.result ?? '') === result.id && today.via === via && unknownIn(quiz, scores).length === 0
  );
}
