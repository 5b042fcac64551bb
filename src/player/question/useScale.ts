import { pointsOf, type QuestionOf } from '../../engine/question.ts';
import { sayAnswer } from '../../words/sayAnswer.ts';
import { useSay } from '../useSay.ts';
import type { Choice } from './choiceType.ts';

/** A Likert scale, in the language in use. */
interface Scale {
  points: Choice[];
  /** The captions under its first point and its last. */
  ends: [string, string];
}

/** The scale that every widget shows for a Likert question. */
export function useScale(question: QuestionOf<'likert'>): Scale {
  const say = useSay();
  return {
    points: pointsOf(question).map((value) => ({ value, text: sayAnswer(say, question, value) })),
    ends: [
      question.scale?.[0]?.label ?? say('likert.agree'),
      question.scale?.at(-1)?.label ?? say('likert.disagree'),
    ],
  };
}
