import type { ReactNode } from 'react';
import { useParams } from 'react-router-dom';
import { matchingOf } from '../../engine/matchings/all.ts';
import type { Quiz, Result } from '../../format/quiz.ts';
import type { Scores } from '../../engine/dimension.ts';
import { Card } from '../card/Card.tsx';
import { useQuiz } from '../loadedQuiz.ts';
import { seededFinish } from '../report/seededFinish.ts';
import { MissingPage } from './MissingPage.tsx';

/** A result with its typical scores. A traits quiz has none, so there the id seeds a play. */
function cardOf(quiz: Quiz, id: string): { result: Result; scores?: Scores } | undefined {
  if (!matchingOf(quiz).hasResults) return seededFinish(quiz, id);
  const result = quiz.results.find((each) => each.id === id);
  return result && { result, scores: result.showcaseScores };
}

/** `/export/:id`: a card at full size and alone, for `oathglass export` to photograph. */
export default function ExportPage(): ReactNode {
  const { id = '' } = useParams();
  const card = cardOf(useQuiz().quiz, id);
  if (!card) return <MissingPage />;
  return (
    <main data-export={id} className="w-[900px]">
      <Card key={id} result={card.result} scores={card.scores} />
    </main>
  );
}
