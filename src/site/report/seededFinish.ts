import { evaluate } from '../../engine/match.ts';
import { randomPlay, playableQuestions } from '../../engine/plays.ts';
import type { Quiz } from '../../format/quiz.ts';
import { seededRandom } from '../../engine/random.ts';
import type { Finish } from '../../player/attempt/attempt.ts';
import { resultToShow } from '../../player/traits/traitsResult.ts';

/** The play that a seed stands for. */
export function seededFinish(quiz: Quiz, seed: string): Finish | undefined {
  const answers = randomPlay(playableQuestions(quiz.questions), seededRandom(seed));
  const { result: id, via, scores } = evaluate(quiz, answers);
  const result = resultToShow(quiz, id ?? '', scores);
  return result && { result, via, scores, answers };
}
