import type { Answer, Question } from '../question.ts';

/** An answer in the words that the player chose. */
export function sayAnswer(question: Question, answer: Answer): string {
  if (!('options' in question)) return String(answer);
  return [answer]
    .flat()
    .map((index) => question.options[Number(index)]?.text)
    .join(', ');
}
