import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { HashRouter, Route, Routes } from 'react-router-dom';
import { foldQuery } from './foldQuery.ts';
import { QuizRoutes } from './QuizRoutes.tsx';
import './site.css';

history.replaceState(history.state, '', foldQuery(location.href));

createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <HashRouter>
      <Routes>
        <Route path="q/:quiz/*" element={<QuizRoutes />} />
        <Route path="*" element={<QuizRoutes />} />
      </Routes>
    </HashRouter>
  </StrictMode>,
);
