import { lazy, type ReactNode } from 'react';
import { Navigate, Route, Routes, useLocation } from 'react-router-dom';
import { matchingOf } from '../engine/matchings/all.ts';
import { playsInSteps } from '../format/playsInSteps.ts';
import { shows } from '../format/shows.ts';
import { baseOf, useQuiz } from './loadedQuiz.ts';
import { manifest } from './manifest.ts';
import { LandingPage } from './pages/LandingPage.tsx';
import { MissingPage } from './pages/MissingPage.tsx';

const QuizPage = lazy(() => import('./pages/QuizPage.tsx'));
const ResultPage = lazy(() => import('./pages/ResultPage.tsx'));
const StepsPage = lazy(() => import('./form/StepsPage.tsx'));
const ReviewPage = lazy(() => import('./form/ReviewPage.tsx'));
const CardsPage = lazy(() => import('./pages/CardsPage.tsx'));
const CardPage = lazy(() => import('./pages/CardPage.tsx'));
const DimensionsPage = lazy(() => import('./pages/DimensionsPage.tsx'));
const QuizzesPage = lazy(() => import('./pages/QuizzesPage.tsx'));
const SharedPage = lazy(() => import('./pages/SharedPage.tsx'));
const PartyPage = lazy(() => import('./pages/PartyPage.tsx'));
const ExportPage = lazy(() => import('./pages/ExportPage.tsx'));

/** A seed or a result named at the start of a quiz leads straight to where it is shown. */
function Entrance({ children }: { children: ReactNode }): ReactNode {
  const { quiz, to } = useQuiz();
  const { search } = useLocation();
  const params = new URLSearchParams(search);
  const result = params.get('result');
  if (params.has('seed')) return <Navigate replace to={to(`/result${search}`)} />;
  if (!result) return children;
  const owners = manifest.quizzes.filter(({ results }) =>
    results.some((id) => id.toLowerCase() === result.toLowerCase()),
  );
  const { name } = owners.find((owner) => owner.name === quiz.name) ?? owners[0] ?? quiz;
  return <Navigate replace to={`${baseOf(manifest, name)}/card/${encodeURIComponent(result)}`} />;
}

/** Every page of the quiz in `QuizContext`, each at its route. */
export function QuizPages(): ReactNode {
  const { quiz } = useQuiz();
  const isScored = !matchingOf(quiz).isForm;
  const has = shows.bind(undefined, quiz);
  return (
    <Routes>
      <Route
        index
        element={
          <Entrance>
            <LandingPage />
          </Entrance>
        }
      />
      <Route
        path="quiz"
        element={<Entrance>{playsInSteps(quiz) ? <StepsPage /> : <QuizPage />}</Entrance>}
      />
      <Route path="result" element={isScored ? <ResultPage /> : <ReviewPage />} />
      <Route path="quizzes" element={<QuizzesPage />} />
      {isScored && (
        <>
          {has('gallery') && <Route path="cards" element={<CardsPage />} />}
          {has('gallery') && <Route path="card/:id" element={<CardPage />} />}
          {has('dimensions') && <Route path="dimensions" element={<DimensionsPage />} />}
          <Route path="shared" element={<SharedPage />} />
          {has('party') && <Route path="party" element={<PartyPage />} />}
          <Route path="export/:id" element={<ExportPage />} />
        </>
      )}
      <Route path="*" element={<MissingPage />} />
    </Routes>
  );
}
