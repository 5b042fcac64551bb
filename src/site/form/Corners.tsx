import type { ReactNode } from 'react';
import { LanguageMenu } from '../language/LanguageMenu.tsx';
import { Cross } from '../layout/Cross.tsx';
import { Link } from '../layout/Link.tsx';
import { useQuiz } from '../loadedQuiz.ts';

/** The way out and the language, in the top corners of a page of questions. */
export function Corners(): ReactNode {
  const { say, to } = useQuiz();
  return (
    <>
      <Link
        to={to('/')}
        aria-label={say('quiz.leave')}
        className="bg-page/70 text-text hover:text-accent absolute top-3 start-3 z-10 grid size-10 place-items-center rounded-full"
      >
        <Cross />
      </Link>
      <LanguageMenu className="bg-page/70 absolute top-3 end-3" />
    </>
  );
}
