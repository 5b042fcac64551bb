import type { ReactNode } from 'react';
import { useParams } from 'react-router-dom';
import { Card } from '../card/Card.tsx';
import { useQuiz } from '../loadedQuiz.ts';
import { MissingPage } from './MissingPage.tsx';

/** `/export/:id`: a card at full size and alone, for `oathglass export` to photograph. */
export default function ExportPage(): ReactNode {
  const { id } = useParams();
  const result = useQuiz().quiz.results.find((each) => each.id === id);
  if (!result) return <MissingPage />;
  return (
    <main data-export={result.id} className="w-[900px]">
      <Card key={result.id} result={result} scores={result.showcaseScores} />
    </main>
  );
}
