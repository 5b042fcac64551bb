import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';
import type { Result } from '../../format/quiz.ts';
import { useQuiz } from '../loadedQuiz.ts';

/** A way to a result's card: its window, its name, and anything else to be said of it. */
export function ResultLink({
  result,
  children,
}: {
  result: Result;
  children?: ReactNode;
}): ReactNode {
  const { toCard } = useQuiz();
  return (
    <Link
      to={toCard(result.id)}
      className="panel hover:border-accent flex h-full items-center gap-4 p-3 transition-colors"
    >
      <img
        src={result.art.portrait}
        alt=""
        loading="lazy"
        className="aspect-[78/94] w-18 flex-none object-contain"
      />
      <span className="grid min-w-0 text-base leading-snug">
        <span className="font-display text-accent text-lg font-semibold">{result.title}</span>
        {children}
      </span>
    </Link>
  );
}
