import type { ReactNode } from 'react';
import type { Result, Scores } from '../../engine/quiz.ts';
import { StatBar } from '../card/StatBar.tsx';
import { statsOf } from '../card/stats.ts';
import { useQuiz } from '../loadedQuiz.ts';
import { Radar } from './Radar.tsx';

/** Scores as bars and, where each runs one way from low to high, as a shape. */
export function StatChart({ result, scores }: { result: Result; scores: Scores }): ReactNode {
  const { quiz, say } = useQuiz();
  const stats = statsOf(quiz, scores, result);
  const hasShape = !quiz.poleReach && stats.length >= 3 && stats.length <= 12;
  return (
    <div
      className={`grid grid-cols-1 items-center gap-x-8 gap-y-4 ${hasShape ? 'sm:grid-cols-2' : ''}`}
    >
      {hasShape && <Radar stats={stats} />}
      <ul className="font-display grid grid-cols-1 gap-3 text-[0.9375rem] font-semibold">
        {stats.map((stat) => {
          const { id, label, left } = stat.dimension;
          return (
            <li key={id}>
              {stat.poles && <p className="mt-1 text-base">{label}</p>}
              <StatBar stat={stat} />
              {stat.poles && stat.score === 0 && (
                <p className="text-muted mt-1 font-normal">
                  {say('code.tie', { label, pole: left })}
                </p>
              )}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
