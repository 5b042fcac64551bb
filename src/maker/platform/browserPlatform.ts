import { bundledPaths } from '../../format/bundled.ts';
import type { Platform } from '../../publish/Platform.ts';
import { prerender } from '../../site/boot/prerender.tsx';
import { fetchBundledBytes } from '../bundled/fetchBundled.ts';
import { canvasImaging } from './canvasImaging.ts';

/** What a browser's worker gives to the publishing of a website. */
export const browserPlatform: Platform = {
  imaging: canvasImaging,
  readFont: (file) => fetchBundledBytes(bundledPaths.font(file)),
  // The shell's copy is built from this same source, and could only be run by `eval`.
  prerender: (_, quiz, manifest) => prerender(quiz, manifest),
};
