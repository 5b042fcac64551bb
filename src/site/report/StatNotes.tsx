import type { ReactNode } from 'react';
import type { Scores } from '../../engine/dimension.ts';
import type { Result } from '../../format/quiz.ts';
import { unknownIn } from '../card/stats.ts';
import { useQuiz } from '../loadedQuiz.ts';
import { sayTie } from './sayMet.ts';
import { brokenTies } from './ties.ts';

/** What to know when reading a chart: the ties that a result rests on, and the scores that it lacks. */
export function StatNotes({ result, scores }: { result: Result; scores: Scores }): ReactNode {
  const { quiz, say } = useQuiz();
  const unknown = unknownIn(quiz, scores).map(({ label }) => label);
  const notes = [
    ...brokenTies(quiz, result, scores).map((tied) => sayTie(say, tied, scores)),
    ...(unknown.length > 0 ? [say('stat.missing', { dims: unknown })] : []),
  ];
  return notes.map((note) => (
    <p key={note} className="text-muted col-span-full text-base">
      {note}
    </p>
  ));
}
