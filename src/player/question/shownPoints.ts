import { pointsOf, type QuestionOf } from '../../engine/question.ts';
import { sayAnswer } from '../../words/sayAnswer.ts';
import type { Say } from '../../words/say.ts';
import type { Choice } from './choiceType.ts';
import { firstNumberOf } from './scaleLayout.ts';

/** The points that every widget shows for a Likert question, in the language in use. */
export function shownPoints(say: Say, question: QuestionOf<'likert'>): Choice[] {
  return pointsOf(question).map((value) => ({ value, text: sayAnswer(say, question, value) }));
}

/** Which keys answer a Likert question. A point past 9 has no digit. */
export function sayScaleKeys(say: Say, question: QuestionOf<'likert'>): string {
  const first = firstNumberOf(question.scale);
  const last = Math.min(9, first + pointsOf(question).length - 1);
  // Translations of `likert.keys` spell out 1 and 7.
  return first === 1 && last === 7 ? say('likert.keys') : say('likert.keysFrom', { first, last });
}
