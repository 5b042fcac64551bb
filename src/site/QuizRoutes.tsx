import { lazy, Suspense, use, useEffect, type ReactNode } from 'react';
import { Navigate, Route, Routes, useLocation, useParams } from 'react-router-dom';
import type { ListedQuiz } from '../engine/site.ts';
import { SayContext, useSay } from '../player/useSay.ts';
import { LoadBoundary } from './layout/LoadBoundary.tsx';
import { loadQuiz, QuizContext, useQuiz } from './loadedQuiz.ts';
import { manifest } from './manifest.ts';
import { LandingPage } from './pages/LandingPage.tsx';
import { MissingPage } from './pages/MissingPage.tsx';
import { QuizPage } from './pages/QuizPage.tsx';

const ResultPage = lazy(() => import('./pages/ResultPage.tsx'));
const CardsPage = lazy(() => import('./pages/CardsPage.tsx'));
const CardPage = lazy(() => import('./pages/CardPage.tsx'));
const DimensionsPage = lazy(() => import('./pages/DimensionsPage.tsx'));

/** A seed or a result named at the start of a quiz leads straight to where it is shown. */
function Entrance({ children }: { children: ReactNode }): ReactNode {
  const { to, toCard } = useQuiz();
  const { search } = useLocation();
  const params = new URLSearchParams(search);
  const result = params.get('result');
  if (params.has('seed')) return <Navigate replace to={to(`/result${search}`)} />;
  return result ? <Navigate replace to={toCard(result)} /> : children;
}

function Pages({ listed, isKnown }: { listed: ListedQuiz; isKnown: boolean }): ReactNode {
  const loaded = use(loadQuiz(listed));
  useEffect(() => {
    document.documentElement.lang = loaded.quiz.locale;
  }, [loaded]);
  return (
    <QuizContext value={loaded}>
      <SayContext value={loaded.say}>
        {isKnown ? (
          <Routes key={listed.name}>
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
              element={
                <Entrance>
                  <QuizPage />
                </Entrance>
              }
            />
            <Route path="result" element={<ResultPage />} />
            <Route path="cards" element={<CardsPage />} />
            <Route path="card/:id" element={<CardPage />} />
            <Route path="dimensions" element={<DimensionsPage />} />
            <Route path="*" element={<MissingPage />} />
          </Routes>
        ) : (
          <MissingPage />
        )}
      </SayContext>
    </QuizContext>
  );
}

/** The pages of the quiz that the route names, or of the default one. */
export function QuizRoutes(): ReactNode {
  const say = useSay();
  const { quiz: name = manifest.default } = useParams();
  const named = manifest.quizzes.find((listed) => listed.name === name);
  const listed = named ?? manifest.quizzes[0];
  return (
    <LoadBoundary place={useLocation().key}>
      <Suspense fallback={<p className="stalled">{say('loading')}</p>}>
        {listed && <Pages listed={listed} isKnown={named !== undefined} />}
      </Suspense>
    </LoadBoundary>
  );
}
