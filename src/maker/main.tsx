import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { themeProperties, themes } from '../format/look.ts';
import { App } from './App.tsx';

for (const [name, value] of Object.entries(themeProperties(themes.dark)))
  document.documentElement.style.setProperty(name, value);

createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
