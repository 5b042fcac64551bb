import { likertPoints } from '../../engine/question.ts';
import { likertWord } from '../../words/sayAnswer.ts';
import { useSay } from '../useSay.ts';
import type { Choice } from './choiceType.ts';

/** A Likert scale, in the language in use. */
interface Scale {
  points: Choice[];
  /** The captions under its first point and its last. */
  ends: [string, string];
}

/** The scale that every widget shows for a Likert question. */
export function useScale(): Scale {
  const say = useSay();
  return {
    points: likertPoints.map((value) => ({ value, text: say(likertWord(value)) })),
    ends: [say('likert.agree'), say('likert.disagree')],
  };
}
