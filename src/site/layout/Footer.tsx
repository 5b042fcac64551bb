import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';
import { useQuiz } from '../loadedQuiz.ts';

/** The way to the site's other quizzes, and the credit for its figures. */
export function Footer(): ReactNode {
  const { site, say, to } = useQuiz();
  return (
    <footer className="text-muted flex flex-wrap items-center justify-center gap-x-6 px-4 pt-3 pb-4 text-center text-sm">
      {site.quizzes.length > 1 && (
        <Link to={to('/quizzes')} className="link py-1">
          {say('quizzes.title')}
        </Link>
      )}
      <a
        href="https://game-icons.net/about.html#authors"
        rel="noreferrer"
        className="py-1 underline decoration-current/40 underline-offset-4"
      >
        {say('credit.icons')}
      </a>
    </footer>
  );
}
