import { use, useEffect, useState } from 'react';
import { RevealContext } from '../card/useReveal.ts';
import { useQuiz } from '../loadedQuiz.ts';

/** After a change, the wait is longer than the gap between two letters of a name. */
const restMs = { first: 40, later: 1200 };

/**
 * Whether the page is at rest, so that a picture can be made before anyone asks for it. `subject`
 * stands for all that the picture shows apart from the quiz. When either changes, so does `key`.
 */
export function usePreparation(
  subject: string,
  isWanted: boolean,
): { key: number; isDue: boolean } {
  const { quiz } = useQuiz();
  const isRevealing = use(RevealContext);
  const [state, setState] = useState({ quiz, subject, key: 0, isDue: false });
  if (state.quiz !== quiz || state.subject !== subject)
    setState({ quiz, subject, key: state.key + 1, isDue: false });

  useEffect(() => {
    if (!isWanted || isRevealing || state.isDue) return;
    const wait = state.key === 0 ? restMs.first : restMs.later;
    const timer = setTimeout(() => {
      // A frame shares its thread with the page around it, where someone may be typing.
      if (self === top || document.hasFocus()) setState({ ...state, isDue: true });
    }, wait);
    return () => clearTimeout(timer);
  }, [state, isWanted, isRevealing]);
  return state;
}
