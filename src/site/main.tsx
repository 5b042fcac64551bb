import { startTransition, StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { HashRouter, Route, Routes } from 'react-router-dom';
import { loadQuiz } from './loadQuiz.ts';
import { manifest } from './manifest.ts';
import { QuizRoutes } from './QuizRoutes.tsx';

// A build puts the styles inside the page, where no chunk may ask for them again as a file.
if (import.meta.env.DEV) await import('./site.css');

const app = (
  <StrictMode>
    <HashRouter>
      <Routes>
        <Route path="q/:quiz/*" element={<QuizRoutes />} />
        <Route path="*" element={<QuizRoutes />} />
      </Routes>
    </HashRouter>
  </StrictMode>
);

const container = document.getElementById('root') ?? document.body;
const { dataset } = document.documentElement;

/** Whether the page that the HTML painted is the one wanted, with its quiz loaded to take it over. */
async function canHydrate(): Promise<boolean> {
  const edition = manifest.quizzes[0]?.editions[0];
  if ('elsewhere' in dataset || !edition || !container.firstElementChild) return false;
  const loaded = await loadQuiz(edition).catch(() => undefined);
  return loaded !== undefined && /^#?\/?$/.test(location.hash);
}

void canHydrate().then((isPainted) => {
  if (isPainted) return startTransition(() => void hydrateRoot(container, app));
  container.replaceChildren();
  delete dataset.elsewhere;
  createRoot(container).render(app);
});
