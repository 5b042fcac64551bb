import type { ReactNode } from 'react';
import { own } from '../../engine/own.ts';
import type { GivenAnswer } from '../../engine/weightiestAnswers.ts';
import { sayAnswer } from '../../words/sayAnswer.ts';
import { isSplit, poleName, rounded } from '../card/stats.ts';
import { useQuiz } from '../loadedQuiz.ts';

/** An answer in a votes quiz may give points to dozens of results. */
const mostWeights = 12;

/** Some of a player's answers, each with its scene and what it added. */
export function GivenAnswers({ given }: { given: GivenAnswer[] }): ReactNode {
  const { quiz, say } = useQuiz();
  return (
    <ol className="grid grid-cols-1 gap-3">
      {given.map(({ question, answer, weights }) => {
        const added = quiz.dimensions
          .map((dimension) => {
            const { id, label } = dimension;
            const weight = rounded(own(weights, id) ?? 0);
            return isSplit(quiz, dimension)
              ? {
                  label: poleName(quiz, dimension, weight > 0 ? 'right' : 'left'),
                  weight: Math.abs(weight),
                }
              : { label, weight };
          })
          .filter(({ weight }) => weight !== 0)
          .sort((a, b) => b.weight - a.weight)
          .slice(0, mostWeights)
          .map(({ label, weight }, index) => (
            <span key={index}>
              {index > 0 && ' · '}
              <bdi>{label}</bdi>&nbsp;
              <bdi dir="ltr">
                {weight > 0 ? '+' : '−'}
                {Math.abs(weight)}
              </bdi>
            </span>
          ));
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
              <p className="text-muted">
                <bdi>{question.title ?? question.prompt}</bdi>
              </p>
              <p className="my-0.5 text-lg leading-snug italic">
                <bdi>{sayAnswer(say, question, answer)}</bdi>
              </p>
              <p className="text-accent">{added}</p>
            </div>
          </li>
        );
      })}
    </ol>
  );
}
