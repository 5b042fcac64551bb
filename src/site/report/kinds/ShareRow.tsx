import type { ReactNode } from 'react';
import type { Result } from '../../../format/quiz.ts';
import { shows } from '../../../format/shows.ts';
import { Link } from '../../layout/Link.tsx';
import { useQuiz } from '../../loadedQuiz.ts';
import '../../card/stat.css';

interface Props {
  result: Result;
  figure: string;
  /** From 0 to 1. */
  fill: number;
  isLeading: boolean;
  isTied: boolean;
}

/** A result in a ranked list, with a bar. It leads to the result's card, if there is a gallery. */
export function ShareRow({ result, figure, fill, isLeading, isTied }: Props): ReactNode {
  const { quiz, say, toCard } = useQuiz();
  const row = 'flex items-center gap-4 py-1.5';
  const content = (
    <>
      {result.art.portrait && (
        <img
          src={result.art.portrait}
          alt=""
          loading="lazy"
          className="size-14 flex-none rounded-md object-contain"
        />
      )}
      <span className="stat font-display min-w-0 flex-1 gap-y-1.5! text-lg leading-tight font-semibold">
        <span className="stat-name items-end" data-leading={isLeading}>
          <bdi
            className={`whitespace-normal group-hover:underline ${isLeading ? '' : 'text-text'}`}
          >
            {result.title}
          </bdi>{' '}
          <span>
            <bdi dir="ltr">{figure}</bdi>
            {isTied && ` (${say('stat.tie')})`}
          </span>
        </span>
        <span className="stat-bar">
          <span data-leading={isLeading} style={{ width: `${fill * 100}%` }} />
        </span>
      </span>
    </>
  );
  return (
    <li>
      {shows(quiz, 'gallery') ? (
        <Link to={toCard(result.id)} className={`group ${row}`}>
          {content}
        </Link>
      ) : (
        <div className={row}>{content}</div>
      )}
    </li>
  );
}
