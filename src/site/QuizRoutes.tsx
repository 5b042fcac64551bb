import { lazy, Suspense, use, type ReactNode } from 'react';
import { Navigate, Route, Routes, useLocation, useParams } from 'react-router-dom';
import { matchingOf } from '../engine/matchings/all.ts';
import { playsInSteps } from '../format/playsInSteps.ts';
import { shows } from '../format/shows.ts';
import type { Edition, ListedQuiz } from '../format/site.ts';
import { SayContext, useSay } from '../player/useSay.ts';
import { usePrefetch } from './door/usePrefetch.ts';
import { LoadBoundary } from './layout/LoadBoundary.tsx';
import { LanguageContext, useLanguage } from './language/useLanguage.ts';
import { useLook } from './layout/useLook.ts';
import { baseOf, QuizContext, useQuiz } from './loadedQuiz.ts';
import { loadLanding, loadQuiz } from './loadQuiz.ts';
import { manifest } from './manifest.ts';
import { useOffline } from './offline/useOffline.ts';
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

// Once a visit, whatever its page. If this fails, the answers stay in storage for the next.
if (manifest.service) {
  import('./form/watchSync.ts')
    .then(({ sendUnsent }) => sendUnsent(manifest))
    .catch(() => undefined);
}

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

function Pages({
  listed,
  edition,
  isKnown,
}: {
  listed: ListedQuiz;
  edition: Edition;
  isKnown: boolean;
}): ReactNode {
  const isLanding = !useParams()['*']?.replaceAll('/', '') && isKnown;
  const loaded = use((isLanding ? loadLanding : loadQuiz)(edition));
  useLook(loaded.quiz);
  useOffline(loaded);
  usePrefetch(edition);
  const isScored = !matchingOf(loaded.quiz).isForm;
  const has = shows.bind(undefined, loaded.quiz);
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
                <Entrance>{playsInSteps(loaded.quiz) ? <StepsPage /> : <QuizPage />}</Entrance>
              }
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
  const language = useLanguage();
  const edition = listed && language.editionOf(listed);
  return (
    <LoadBoundary place={useLocation().key}>
      <Suspense
        fallback={
          <p dir="ltr" className="stalled">
            {say('loading')}
          </p>
        }
      >
        <LanguageContext value={language}>
          {edition && <Pages listed={listed} edition={edition} isKnown={named !== undefined} />}
        </LanguageContext>
      </Suspense>
    </LoadBoundary>
  );
}
