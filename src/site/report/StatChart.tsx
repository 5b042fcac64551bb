import type { ReactNode } from 'react';
import type { Result } from '../../format/quiz.ts';
import type { Scores } from '../../engine/dimension.ts';
import { StatBar } from '../card/StatBar.tsx';
import { statsOf, unknownIn } from '../card/stats.ts';
import { useQuiz } from '../loadedQuiz.ts';
import { Standing } from '../rarity/Standing.tsx';
import { Radar } from './Radar.tsx';
import { radarLayout } from './radarLayout.ts';
import { StatNotes } from './StatNotes.tsx';
import { UnknownBar } from './UnknownBar.tsx';

/** Scores as bars and, where all are known and each runs one way from low to high, as a shape. */
export function StatChart({ result, scores }: { result: Result; scores: Scores }): ReactNode {
  const { quiz, say } = useQuiz();
  const stats = statsOf(quiz, scores, result);
  const labels = quiz.dimensions.map(({ label }) => label);
  const unknown = unknownIn(quiz, scores);
  const hasShape =
    !stats.some(({ poles }) => poles) &&
    unknown.length === 0 &&
    stats.length >= 3 &&
    stats.length <= 12;
  const layout = hasShape ? radarLayout(labels, quiz.look.theme.displayFont) : undefined;
  return (
    <div
      className={`grid grid-cols-1 items-center gap-x-8 gap-y-4 ${layout ? 'sm:grid-cols-2' : ''}`}
    >
      {layout && <Radar stats={stats} layout={layout} />}
      <ul className="font-display grid grid-cols-1 gap-3 text-[0.9375rem] font-semibold [&_.stat-label]:whitespace-normal">
        {quiz.dimensions.map((dimension, index) => {
          const { id, label, left } = dimension;
          const stat = stats.find((each) => each.dimension === dimension);
          return (
            <li key={id} className="flex gap-2">
              {layout?.isNumbered && (
                <span aria-hidden className="text-muted w-5 flex-none">
                  {index + 1}
                </span>
              )}
              <div className="min-w-0 flex-1">
                {stat?.poles && (
                  <p className="mt-1 text-base">
                    <bdi>{label}</bdi>
                  </p>
                )}
                {stat ? <StatBar stat={stat} /> : <UnknownBar label={label} />}
                {stat && <Standing stat={stat} />}
                {quiz.poleReach && stat?.isTied && (
                  <p className="text-muted font-body mt-2 text-base leading-snug font-normal">
                    {say('code.tie', { label, pole: left })}
                  </p>
                )}
              </div>
            </li>
          );
        })}
      </ul>
      <StatNotes result={result} scores={scores} />
    </div>
  );
}
