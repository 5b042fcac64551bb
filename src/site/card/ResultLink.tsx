import type { ReactNode } from 'react';
import type { Result } from '../../format/quiz.ts';
import { shows } from '../../format/shows.ts';
import { Link } from '../layout/Link.tsx';
import { useQuiz } from '../loadedQuiz.ts';
import { Portrait } from './Portrait.tsx';

const panel = 'panel flex h-full items-center gap-4 p-3';

/** A result's picture, its name and anything else to be said of it. It leads to its card, if the gallery is on. */
export function ResultLink({
  result,
  children,
}: {
  result: Result;
  children?: ReactNode;
}): ReactNode {
  const { quiz, toCard } = useQuiz();
  const content = (
    <>
      <Portrait
        result={result}
        thumbnailOn="all"
        loading="lazy"
        className="aspect-[78/94] w-18 flex-none object-contain"
      />
      <span className="grid min-w-0 text-base leading-snug">
        <span className="font-display text-accent text-lg font-semibold">{result.title}</span>
        {children}
      </span>
    </>
  );
  if (!shows(quiz, 'gallery')) return <div className={panel}>{content}</div>;
  return (
    <Link to={toCard(result.id)} className={`${panel} hover:border-accent transition-colors`}>
      {content}
    </Link>
  );
}
