import { lazy, Suspense, useEffect, useLayoutEffect, type ReactNode } from 'react';
import { MemoryRouter, Route, Routes, useLocation } from 'react-router-dom';
import { SayContext } from '../../../player/useSay.ts';
import { LanguageContext } from '../../../site/language/useLanguage.ts';
import { LoadBoundary } from '../../../site/layout/LoadBoundary.tsx';
import { useLook } from '../../../site/layout/useLook.ts';
import { QuizContext, type LoadedQuiz } from '../../../site/loadedQuiz.ts';
import { QuizPages } from '../../../site/QuizPages.tsx';
import type { Start } from './startOf.ts';

const CardPage = lazy(() => import('../../../site/pages/CardPage.tsx'));

function VisitRoutes(): ReactNode {
  const { pathname, search, key } = useLocation();
  // The questions' pages check the address against the router. Replacing it adds nothing to history.
  useLayoutEffect(() => {
    const hash = `#${pathname}${search}`;
    if (location.hash !== hash) history.replaceState(null, '', hash);
  }, [pathname, search, key]);
  useLayoutEffect(() => {
    scrollTo(0, 0);
  }, []);

  return (
    <Routes>
      {/* The site has this route only while its gallery is on. */}
      <Route path="card/:id" element={<CardPage />} />
      <Route path="*" element={<QuizPages />} />
    </Routes>
  );
}

interface Props {
  loaded: LoadedQuiz;
  /** It is read when the storage key of `loaded` changes, which is at each new visit. */
  entry: Start['entry'];
  /** Differs for each quiz that is shown, so that a page that failed is tried again. */
  revision: number;
  onPickLanguage(locale: string): void;
  onShown(): void;
}

/** The site's pages, with a history of their own. */
export function PreviewPages(props: Props): ReactNode {
  const { loaded, entry, revision, onPickLanguage, onShown } = props;
  useLook(loaded.quiz);
  useEffect(onShown, [onShown]);
  return (
    <LoadBoundary place={String(revision)}>
      <Suspense>
        <LanguageContext value={{ editionOf: () => loaded.edition, pick: onPickLanguage }}>
          <QuizContext value={loaded}>
            <SayContext value={loaded.say}>
              <MemoryRouter key={loaded.storageKey} initialEntries={[entry]}>
                <VisitRoutes />
              </MemoryRouter>
            </SayContext>
          </QuizContext>
        </LanguageContext>
      </Suspense>
    </LoadBoundary>
  );
}
