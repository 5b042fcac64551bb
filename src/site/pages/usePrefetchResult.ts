import { useEffect } from 'react';
import { afterPaint } from '../layout/afterPaint.ts';
import { useQuiz } from '../loadedQuiz.ts';
import { loadProse } from '../report/prose.ts';

/**
 * Fetches all that the result's page needs over the last few questions. It is some twenty files, and
 * asking for them all at once would cost a slow phone a frame. The two small pages that come first
 * each bring a third of them.
 */
export function usePrefetchResult(questionsLeft: number): void {
  const { quiz, edition } = useQuiz();
  useEffect(() => {
    const byQuestionsLeft: (() => unknown)[] = [
      () => import('../share/PictureMaker.tsx'),
      () => import('./ResultPage.tsx'),
      () => Promise.all([import('./CardPage.tsx'), import('../layout/media.css')]),
      () => Promise.all([import('./ExportPage.tsx'), loadProse(edition.prose)]),
      // The first use of Intl is slow enough for two steps, and the report would otherwise pay for it.
      () => new Intl.ListFormat(quiz.locale),
      () => new Intl.Locale(quiz.locale),
    ];
    // If one fails, the result's own page reports it.
    for (const step of byQuestionsLeft.slice(questionsLeft))
      afterPaint()
        .then(step)
        .catch(() => undefined);
  }, [questionsLeft, quiz, edition]);
}
