import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import type { Platform } from '../../publish/Platform.ts';
import { sharpImaging } from './sharpImaging.ts';

/** What Node gives to the publishing of a website. */
export const nodePlatform: Platform = {
  imaging: sharpImaging,
  readFont: (file) => readFile(createRequire(import.meta.url).resolve(file)),
  prerender(bundle, quiz, manifest) {
    const globals = { quiz, manifest, TextEncoder, URL, queueMicrotask, setTimeout, console };
    return String(runInNewContext(`${bundle};part.prerender(quiz, manifest)`, globals));
  },
};
