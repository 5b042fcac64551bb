import type { ReactNode } from 'react';
import type { Scores } from '../../engine/dimension.ts';
import { useQuiz } from '../loadedQuiz.ts';
import { UnknownBar } from '../report/UnknownBar.tsx';
import { StatBar } from './StatBar.tsx';
import { unknownIn, type Stat } from './stats.ts';

/** Some stats, and among them each dimension that `scores` lacks. */
export function StatBars({ stats, scores }: { stats: Stat[]; scores: Scores }): ReactNode {
  const { quiz } = useQuiz();
  // A card with no stats at all has no scores to lack.
  const unknown = stats.length > 0 ? unknownIn(quiz, scores).filter(({ parent }) => !parent) : [];
  if (unknown.length === 0)
    return stats.map((stat) => <StatBar key={stat.dimension.id} stat={stat} />);
  return quiz.dimensions.map((dimension) => {
    const stat = stats.find((each) => each.dimension === dimension);
    if (stat) return <StatBar key={dimension.id} stat={stat} />;
    return unknown.includes(dimension) && <UnknownBar key={dimension.id} label={dimension.label} />;
  });
}
