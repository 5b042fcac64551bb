import type { ReactNode } from 'react';
import { own } from '../../engine/own.ts';
import type { GivenAnswer } from '../../engine/weightiestAnswers.ts';
import { sayAnswer } from '../../engine/words/sayAnswer.ts';
import { rounded } from '../card/stats.ts';
import { useQuiz } from '../loadedQuiz.ts';

/** Some of a player's answers, each with its scene and what it added. */
export function GivenAnswers({ given }: { given: GivenAnswer[] }): ReactNode {
  const { quiz, say } = useQuiz();
  return (
    <ol className="grid grid-cols-1 gap-3">
      {given.map(({ question, answer, weights }) => {
        const added = quiz.dimensions
          .map(({ id, label, left, right }) => {
            const weight = rounded(own(weights, id) ?? 0);
            return quiz.poleReach
              ? { label: weight > 0 ? right : left, weight: Math.abs(weight) }
              : { label, weight };
          })
          .filter(({ weight }) => weight !== 0)
          .sort((a, b) => b.weight - a.weight)
          .map(({ label, weight }) => `${label}\u00A0${weight > 0 ? '+' : '−'}${Math.abs(weight)}`);
        return (
          <li key={question.id} className="panel flex overflow-hidden p-0">
            {question.image && (
              <img
                src={question.image}
                alt=""
                loading="lazy"
                className="w-24 flex-none object-cover sm:w-44"
              />
            )}
            <div className="min-w-0 px-4 py-3 text-base leading-snug">
              <p className="text-muted">{question.title ?? question.prompt}</p>
              <p className="my-0.5 text-lg leading-snug italic">
                {sayAnswer(say, question, answer)}
              </p>
              <p className="text-accent">{added.join(' · ')}</p>
            </div>
          </li>
        );
      })}
    </ol>
  );
}
