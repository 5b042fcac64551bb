import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { Refusal } from '../Refusal.ts';

const names = [
  // Debian's build without a window, which starts faster than a whole browser.
  'chromium-headless-shell',
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'chrome.exe',
];
const usualPlaces = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/opt/google/chrome/chrome',
  ...[process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)'], process.env.LOCALAPPDATA].flatMap(
    (folder) => (folder ? join(folder, 'Google', 'Chrome', 'Application', 'chrome.exe') : []),
  ),
];

/** The last resort, so that a checkout can be tested on a Linux machine that has no browser. */
async function packagedBrowser(): Promise<string | undefined> {
  if (process.platform !== 'linux') return undefined;
  const packaged = await import('@sparticuz/chromium').catch(() => undefined);
  return packaged?.default.executablePath();
}

/** The path of a Chrome or Chromium that Playwright can drive. */
export async function findBrowser(): Promise<string> {
  const { CHROME_PATH: named, PATH = '' } = process.env;
  if (named) {
    if (existsSync(named)) return named;
    throw new Refusal(
      `CHROME_PATH is ${named}, and there is no such file. Point it at Chrome or Chromium, or unset it.`,
    );
  }
  const folders = PATH.split(delimiter).filter(Boolean);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found =
    [...onPath, ...usualPlaces, chromium.executablePath()].find((path) => existsSync(path)) ??
    (await packagedBrowser());
  if (found) return found;
  throw new Refusal(
    'No browser was found. Install Chrome or Chromium, run `npx playwright-core install chromium`, or set CHROME_PATH to one.',
  );
}
