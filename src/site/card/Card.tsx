import type { CSSProperties, ReactNode } from 'react';
import type { Result, Scores } from '../../engine/quiz.ts';
import { useQuiz } from '../loadedQuiz.ts';
import { fittedSize } from './fittedSize.ts';
import { numeral } from './numeral.ts';
import { statsOf } from './stats.ts';

interface Props {
  result: Result;
  scores: Scores | undefined;
  isLazy?: boolean;
}

/** More would squeeze the window; the report lists them all. */
const mostStats = 12;

/** A result's card. It scales with its container, and is the same on the page and in the PNG. */
export function Card({ result, scores = {}, isLazy = false }: Props): ReactNode {
  const { quiz, say } = useQuiz();
  const { title, tagline } = result;
  const all = statsOf(quiz, scores, result);
  const highest = [...all].sort((a, b) => b.score - a.score).slice(0, mostStats);
  const stats = all.filter((stat) => highest.includes(stat));
  const label = [
    say('card.label', { title }),
    tagline,
    ...stats.map(({ dimension, score }) => `${dimension.label} ${score}`),
  ];

  return (
    <div
      className="card"
      role="img"
      aria-label={label.filter(Boolean).join(', ')}
      style={{ '--hue': result.hue } as CSSProperties}
    >
      <div className="card-face">
        <div className="card-rule" />
        <div className="card-head">
          <span>{quiz.title}</span>
          <span>{numeral(quiz.results.indexOf(result))}</span>
        </div>
        <img
          className="card-art"
          src={result.art.portrait}
          alt=""
          loading={isLazy ? 'lazy' : undefined}
        />
        <div
          className="card-title"
          style={{ '--fitted': fittedSize(title, 10, 0.66) } as CSSProperties}
        >
          {title}
        </div>
        {tagline && (
          <div className="card-tagline" style={{ fontSize: fittedSize(tagline, 4.6, 0.4) }}>
            {tagline}
          </div>
        )}
        <div className="card-stats" data-columns={stats.length > 4 && stats.length !== 8 ? 3 : 2}>
          {stats.map(({ dimension, score, fill, isLeading }) => (
            <div key={dimension.id} className="card-stat" data-leading={isLeading}>
              <span className="card-stat-label">{dimension.label}</span>
              <span className="card-stat-score">{score}</span>
              <span className="card-bar">
                <span style={{ width: `${fill * 100}%` }} />
              </span>
            </div>
          ))}
        </div>
        <div className="card-credit">{say('credit.icons')}</div>
      </div>
    </div>
  );
}
