import { useEffect } from 'react';
import type { Edition } from '../../format/site.ts';
import { loadQuiz } from '../loadQuiz.ts';

/** Fetches the questions and their code while the door is opening, after the tap has been answered. */
export function usePrefetch(edition: Edition): void {
  useEffect(() => {
    const listening = new AbortController();
    // A failure is for their own route to report.
    const fetchAll = (): unknown =>
      Promise.allSettled([import('../pages/QuizPage.tsx'), loadQuiz(edition)]);
    function begin(): void {
      listening.abort();
      setTimeout(fetchAll, 150);
    }
    if (document.querySelector('[data-opening=true]')) begin();
    for (const type of ['click', 'keydown'])
      addEventListener(type, begin, { signal: listening.signal });
    return () => listening.abort();
  }, [edition]);
}
