import type { Plugin } from 'vite';
import { policyHash } from '../../src/publish/website/policyHash.ts';

/** react-aria adds these two stylesheets to a page: for what can be pressed, and under a dialog on iOS. */
const libraryStyles = [
  '@layer {\n  [data-react-aria-pressable] {\n    touch-action: pan-x pan-y pinch-zoom;\n  }\n}',
  '@layer {\n  * {\n    overscroll-behavior: contain;\n  }\n}',
];

const policy = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  `style-src 'self' ${libraryStyles.map(policyHash).join(' ')}`,
  "img-src 'self' blob: data:",
  "font-src 'self' data:",
  "connect-src 'self' blob:",
  "frame-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** Gives the maker's pages their content policy. Vite's dev server needs inline code, and gets none. */
export function makerPolicy(): Plugin {
  return {
    name: 'oathglass-policy',
    apply: 'build',
    transformIndexHtml: (page) =>
      page.replace(
        /<meta charset[^>]*>/,
        `$&\n    <meta http-equiv="Content-Security-Policy" content="${policy}" />`,
      ),
  };
}
