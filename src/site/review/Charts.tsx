import type { ReactNode } from 'react';
import { BarTable } from './BarTable.tsx';
import { sayCount, sayShare, stillAnswering } from './figures.ts';
import type { Overview, Summary } from './serviceTypes.ts';

function Funnel({ summary }: { summary: Summary }): ReactNode {
  const { started, finished } = summary;
  const counts = [started, ...stillAnswering(summary), finished];
  return (
    <div
      role="img"
      aria-label={`Responses at the start, at each question and at the finish: ${counts.join(', ')}`}
    >
      <div className="review-funnel">
        {counts.map((count, index) => (
          <span key={index} style={{ height: `${(100 * count) / started}%` }} />
        ))}
      </div>
      <p className="review-funnel-ends">
        <span>{sayCount(started)} started</span>
        <span>{sayCount(finished)} finished</span>
      </p>
    </div>
  );
}

/** How many played, what they got and where they stopped. */
export function Charts({ overview: { quiz, summary } }: { overview: Overview }): ReactNode {
  const { started, finished, unanswered, results, questions } = summary;
  const figures = {
    Started: sayCount(started),
    Finished: sayCount(finished),
    Completion: sayShare(finished, started),
  };
  const stops = [
    { id: '', label: 'Before any answer', locale: 'en', count: unanswered },
    ...questions.map(({ id, prompt, stoppedAfter }, index) => ({
      id,
      label: `${index + 1}. ${prompt}`,
      locale: quiz.locale,
      count: stoppedAfter,
    })),
  ].filter(({ count }) => count > 0);

  return (
    <>
      <dl className="panel review-figures">
        {Object.entries(figures).map(([name, figure]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{figure}</dd>
          </div>
        ))}
      </dl>
      <div className="review-charts">
        {results.length > 0 && (
          <section className="panel">
            <h3>Results</h3>
            {finished > 0 ? (
              <BarTable
                caption="Each result’s share of the finished responses"
                subject="Result"
                total={finished}
                mostRows={10}
                bars={results.map((each) => ({ ...each, label: each.title, locale: quiz.locale }))}
              />
            ) : (
              <p className="review-note">No one has finished yet.</p>
            )}
          </section>
        )}
        <section className="panel review-drop-off">
          <h3>Drop-off</h3>
          <Funnel summary={summary} />
          {stops.length > 0 ? (
            <BarTable
              caption="Where responses stopped, as a share of all that started"
              subject="Last question answered"
              total={started}
              mostRows={5}
              bars={stops}
            />
          ) : (
            <p className="review-note">Everyone who started has finished.</p>
          )}
        </section>
      </div>
    </>
  );
}
