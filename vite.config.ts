import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { quizzes } from './scripts/vitePlugin.ts';

// `--mode shell` builds the site without any quiz, for `oathglass build` to fill.
export default defineConfig(({ mode }) => ({
  base: './',
  appType: 'mpa',
  plugins: [react(), tailwindcss(), mode !== 'shell' && quizzes('data/site.json')],
  build: { assetsInlineLimit: 0, reportCompressedSize: false },
}));
