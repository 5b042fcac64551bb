import type { ReactNode } from 'react';
import { allStatsOf } from '../../card/stats.ts';
import { Section } from '../../layout/Section.tsx';
import { useQuiz } from '../../loadedQuiz.ts';
import { StatNotes } from '../StatNotes.tsx';
import { statsTitles, type ChartProps } from './chart.ts';
import { TraitList } from './TraitList.tsx';

/** The scores of a traits quiz, or of any other that has bands or facets. */
export default function TraitsChart({ result, scores, whose }: ChartProps): ReactNode {
  const { quiz, say } = useQuiz();
  const traitsTitle = whose === 'yours' ? 'traits.yourTraits' : 'traits.theirTraits';
  return (
    <Section title={say(result.id ? statsTitles[whose] : traitsTitle)}>
      <TraitList stats={allStatsOf(quiz, scores, result)} />
      <StatNotes result={result} scores={scores} />
    </Section>
  );
}
