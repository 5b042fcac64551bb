import type { ReactNode } from 'react';
import { nearMisses } from '../../engine/nearMisses.ts';
import type { Finish } from '../../player/attempt/attempt.ts';
import { ResultLink } from '../card/ResultLink.tsx';
import { unknownIn } from '../card/stats.ts';
import { Section } from '../layout/Section.tsx';
import { useQuiz } from '../loadedQuiz.ts';
import { isCurrent } from './isCurrent.ts';
import { matchingReasons } from './matchings/all.ts';
import { sayAsks, sayMargin } from './reasons.ts';

/** The results that a player nearly got. */
export function ClosestResults({ finish }: { finish: Finish }): ReactNode {
  const { quiz, say } = useQuiz();
  const { result, scores } = finish;
  // Without every score, there is no telling what came close.
  const closest =
    unknownIn(quiz, scores).length > 0 || matchingReasons[quiz.matching].chartsRivals
      ? []
      : nearMisses(quiz, result.id, scores).slice(0, 2);
  const outranked =
    isCurrent(quiz, finish) && say('result.near.outranked', { title: result.title });
  if (closest.length === 0) return null;
  return (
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
  );
}
