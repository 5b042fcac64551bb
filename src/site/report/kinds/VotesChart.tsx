import type { ReactNode } from 'react';
import { allStatsOf, type Stat } from '../../card/stats.ts';
import { Section } from '../../layout/Section.tsx';
import { useQuiz } from '../../loadedQuiz.ts';
import type { ChartProps } from './chart.ts';
import { ShareRow } from './ShareRow.tsx';

const mostOpen = 8;

/** Each result's share of the points. A long list leaves out those with none, and folds its tail. */
export default function VotesChart({ result, scores, whose }: ChartProps): ReactNode {
  const { quiz, say } = useQuiz();
  const all = allStatsOf(quiz, scores, result);
  const stats = all.filter(
    ({ fill, isLeading }, place) =>
      all.length <= mostOpen || fill > 0 || (isLeading && place < mostOpen),
  );
  const listed = stats.reduce((sum, { fill }) => sum + fill, 0);
  const rest = listed > 0 ? Math.round((1 - listed) * 100) : 0;
  const list = (some: Stat[]): ReactNode => (
    <ul>
      {some.map((stat) => {
        const each = quiz.results.find(({ id }) => id === stat.dimension.id);
        return each && <ShareRow key={each.id} result={each} {...stat} />;
      })}
    </ul>
  );
  return (
    <Section title={say(`votes.${whose}`)}>
      <div>
        {list(stats.slice(0, mostOpen))}
        {stats.length > mostOpen && (
          <details>
            <summary className="link cursor-pointer py-2 text-base">
              {say('votes.more', { count: stats.length - mostOpen })}
            </summary>
            {list(stats.slice(mostOpen))}
          </details>
        )}
        {rest > 0 && (
          <p className="text-muted mt-2 flex justify-between gap-4 text-base">
            {say('votes.rest')} <bdi dir="ltr">{rest}%</bdi>
          </p>
        )}
      </div>
    </Section>
  );
}
