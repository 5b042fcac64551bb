import { useMemo, type ReactNode } from 'react';
import { weightiestAnswers } from '../../engine/weightiestAnswers.ts';
import type { Finish } from '../../player/attempt/attempt.ts';
import { Section } from '../layout/Section.tsx';
import { useQuiz } from '../loadedQuiz.ts';
import { GivenAnswers } from './GivenAnswers.tsx';

/** The answers that did most for a player's result. */
export function WeightiestAnswers({ finish: { result, answers } }: { finish: Finish }): ReactNode {
  const { quiz, say } = useQuiz();
  const weightiest = useMemo(
    () => weightiestAnswers(quiz, result, answers, 3),
    [quiz, result, answers],
  );
  if (weightiest.length === 0) return null;
  return (
    <Section title={say('result.weightiest')}>
      <GivenAnswers given={weightiest} />
    </Section>
  );
}
