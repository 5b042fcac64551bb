import type { ReactNode } from 'react';
import type { Result } from '../../format/quiz.ts';
import type { Scores } from '../../engine/dimension.ts';
import { Section } from '../layout/Section.tsx';
import { Habits } from './Habits.tsx';
import { Lore } from './Lore.tsx';
import { useProse } from './prose.ts';
import { StatChart } from './StatChart.tsx';

interface Props {
  result: Result;
  scores: Scores | undefined;
  /** Says whose stats they are. */
  statsTitle: string;
}

/** Everything that is written of a result, and then its stats. */
export function Profile({ result, scores, statsTitle }: Props): ReactNode {
  const prose = useProse(result);
  return (
    <>
      <Lore prose={prose} />
      <Habits prose={prose} art={result.art} />
      {scores && (
        <Section title={statsTitle}>
          <StatChart result={result} scores={scores} />
        </Section>
      )}
    </>
  );
}
