import { useMemo, type ReactNode } from 'react';
import { nearMisses } from '../../engine/nearMisses.ts';
import { weightiestAnswers } from '../../engine/weightiestAnswers.ts';
import type { Finish } from '../../player/attempt/attempt.ts';
import { ResultLink } from '../card/ResultLink.tsx';
import { unknownIn } from '../card/stats.ts';
import { Section } from '../layout/Section.tsx';
import { useQuiz } from '../loadedQuiz.ts';
import { GivenAnswers } from './GivenAnswers.tsx';
import { isCurrent } from './isCurrent.ts';
import { matchingReasons } from './matchings/all.ts';
import { reasonsFor, sayAsks, sayMargin } from './reasons.ts';
import { summaryOf } from './summaryOf.ts';

/** Why a player got their result, which answers did most for it, and what they nearly got. */
export function Why({ finish }: { finish: Finish }): ReactNode {
  const { quiz, say } = useQuiz();
  const { result, scores, answers } = finish;
  const weightiest = useMemo(
    () => weightiestAnswers(quiz, result, answers, 3),
    [quiz, result, answers],
  );
  const summary = summaryOf(quiz, say, finish);
  const reasons = reasonsFor(quiz, say, finish);
  // Without every score, there is no telling what came close.
  const closest =
    unknownIn(quiz, scores).length > 0 || matchingReasons[quiz.matching].chartsRivals
      ? []
      : nearMisses(quiz, result.id, scores).slice(0, 2);
  const outranked =
    isCurrent(quiz, finish) && say('result.near.outranked', { title: result.title });

  return (
    <>
      {(summary !== undefined || reasons.length > 0) && (
        <Section title={say('result.why')}>
          {summary && <p>{summary}</p>}
          <ul className="grid gap-1.5">
            {reasons.map((reason, index) => (
              <li
                key={index}
                className="before:bg-accent flex gap-3 before:mt-[0.55em] before:size-1.5 before:flex-none before:rotate-45 [print-color-adjust:exact] forced-colors:before:bg-[CanvasText]"
              >
                {reason}
              </li>
            ))}
          </ul>
        </Section>
      )}
      {weightiest.length > 0 && (
        <Section title={say('result.weightiest')}>
          <GivenAnswers given={weightiest} />
        </Section>
      )}
      {closest.length > 0 && (
        <Section title={say('result.closest')}>
          <ul className="grid grid-cols-1 gap-3 sm:grid-cols-2">
            {closest.map(({ result: other, failed }) => (
              <li key={other.id}>
                <ResultLink result={other}>
                  <span>{sayMargin(quiz, say, failed, scores)}</span>
                  <span className="text-muted">
                    {failed.length > 0
                      ? say('result.near.asks', { asks: sayAsks(quiz, say, failed) })
                      : outranked}
                  </span>
                </ResultLink>
              </li>
            ))}
          </ul>
        </Section>
      )}
    </>
  );
}
