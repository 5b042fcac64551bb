import type { ReactNode } from 'react';
import { useQuiz } from '../loadedQuiz.ts';

/** Credits. */
export function Footer(): ReactNode {
  const { say } = useQuiz();
  return (
    <footer className="text-muted flex flex-wrap items-center justify-center gap-x-6 px-4 pt-10 pb-4 text-center text-sm">
      <a
        href="https://game-icons.net/about.html#authors"
        rel="noreferrer"
        className="py-1 underline decoration-current/40 underline-offset-4"
      >
        {say('credit.icons')}
      </a>
      <span>{say('credit.fonts')}</span>
    </footer>
  );
}
