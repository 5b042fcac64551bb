import { pointsOf, type Question } from '../../engine/question.ts';
import { firstNumberOf } from './scaleLayout.ts';

/** The answer that a digit key gives: the option shown in that place, or the point of that number. */
export function answerForDigit(
  question: Question,
  order: readonly number[] | undefined,
  digit: number,
): number | undefined {
  if (question.type === 'likert') return pointsOf(question)[digit - firstNumberOf(question.scale)];
  return question.type === 'choice' ? order?.[digit - 1] : undefined;
}
