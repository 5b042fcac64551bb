import type { Answer, Question } from '../engine/question.ts';
import type { WordKey } from './en/all.ts';
import type { Say } from './say.ts';

/** The name of a point on the scale. It is keyed by the point, so no language can reorder them. */
function likertWord(point: number): WordKey {
  return `likert.${point}` as WordKey;
}

/** An answer in the words that the player chose. */
export function sayAnswer(say: Say, question: Question, answer: Answer): string {
  if (question.type === 'likert') {
    return question.scale?.[Number(answer) - 1]?.label ?? say(likertWord(Number(answer)));
  }
  if (question.type === 'boolean') return say(answer ? 'form.yes' : 'form.no');
  if (!('options' in question)) return String(answer);
  return [answer]
    .flat()
    .map((index) => question.options[Number(index)]?.text)
    .join(', ');
}
