import { createRoot } from 'react-dom/client';
import { themeProperties, themes } from '../../format/look.ts';
import { ReviewApp } from './ReviewApp.tsx';

for (const [name, value] of Object.entries(themeProperties(themes.dark))) {
  document.documentElement.style.setProperty(name, value);
}
const root = document.getElementById('root');
if (root) createRoot(root).render(<ReviewApp />);
