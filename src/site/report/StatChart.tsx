import type { ReactNode } from 'react';
import type { Result, Scores } from '../../engine/quiz.ts';
import { statsOf } from '../card/stats.ts';
import { useQuiz } from '../loadedQuiz.ts';
import { Radar } from './Radar.tsx';

/** Scores as a shape and as bars. */
export function StatChart({ result, scores }: { result: Result; scores: Scores }): ReactNode {
  const stats = statsOf(useQuiz().quiz, scores, result);
  const hasShape = stats.length >= 3 && stats.length <= 12;
  return (
    <div
      className={`grid grid-cols-1 items-center gap-x-8 gap-y-4 ${hasShape ? 'sm:grid-cols-2' : ''}`}
    >
      {hasShape && <Radar stats={stats} />}
      <ul className="font-display grid grid-cols-1 gap-3 text-sm font-semibold">
        {stats.map(({ dimension, score, fill, isLeading }) => (
          <li key={dimension.id} className={isLeading ? 'text-accent' : 'text-muted'}>
            <span className="flex justify-between gap-3">
              <span>{dimension.label}</span> <span className="flex-none">{score}</span>
            </span>
            <span className="bg-line mt-0.5 block h-1.5 rounded-full">
              <span
                className="block h-full rounded-full bg-current"
                style={{ width: `${fill * 100}%` }}
              />
            </span>
          </li>
        ))}
      </ul>
    </div>
  );
}
