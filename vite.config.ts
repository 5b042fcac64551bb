import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { quizzes } from './scripts/vite/quizzes.ts';
import { shellParts } from './scripts/vite/shellParts.ts';
import { trimFonts } from './scripts/vite/trimFonts.ts';

// `--mode shell` builds the site without any quiz, for `oathglass build` to fill.
export default defineConfig(({ mode }) => ({
  base: './',
  appType: 'mpa',
  plugins: [
    react(),
    tailwindcss(),
    trimFonts(),
    shellParts(),
    mode !== 'shell' && quizzes('data/site.json'),
  ],
  build: {
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    modulePreload: { polyfill: false },
    rolldownOptions: {
      input: { index: 'index.html', site: 'src/site/site.css' },
      checks: { pluginTimings: false },
    },
  },
}));
