import { Suspense } from 'react';
import { renderToString } from 'react-dom/server.edge';
import { createPath, Router, type Navigator } from 'react-router-dom';
import type { Quiz } from '../../format/quiz.ts';
import type { SiteManifest } from '../../format/site.ts';
import { SayContext } from '../../player/useSay.ts';
import { loadedQuiz, QuizContext } from '../loadedQuiz.ts';
import { LandingPage } from '../pages/LandingPage.tsx';

const stay = (): void => undefined;
const navigator: Navigator = {
  createHref: (to) => `#${typeof to === 'string' ? to : createPath(to)}`,
  go: stay,
  push: stay,
  replace: stay,
};

/** The default quiz's landing page as HTML, for the browser to paint and React to take over. */
export function prerender(quiz: Quiz, site: SiteManifest): string {
  const loaded = loadedQuiz(quiz, site, '');
  return renderToString(
    <Router location="/" navigator={navigator}>
      <Suspense>
        <QuizContext value={loaded}>
          <SayContext value={loaded.say}>
            <LandingPage />
          </SayContext>
        </QuizContext>
      </Suspense>
    </Router>,
  );
}
