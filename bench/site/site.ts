import { chromium } from 'playwright-core';
import { findBrowser } from '../../src/node/browser/findBrowser.ts';
import { compileSite } from '../../src/node/compileSite.ts';
import { staticHost } from '../../src/node/http/staticHost.ts';
import { loadShell } from '../../src/node/loadShell.ts';
import { nodePlatform } from '../../src/node/platform/nodePlatform.ts';
import { assembleSite } from '../../src/publish/website/assembleSite.ts';
import type { Benchmark, Figure } from '../benchmark.ts';
import { measureCards } from './measureCards.ts';
import { measureGallery } from './measureGallery.ts';
import { measureLanding } from './measureLanding.ts';
import { measurePlay } from './measurePlay.ts';

const parts = {
  landing: measureLanding,
  play: measurePlay,
  gallery: measureGallery,
  cards: measureCards,
};

/** The production build on a poor phone, beside a page with one line of text. */
export const run: Benchmark = async ({ part }) => {
  const chosen = Object.entries(parts).filter(([name]) => name === (part ?? name));
  if (chosen.length === 0)
    throw new Error(`There is no part \`${part}\`; the site has ${Object.keys(parts).join(', ')}.`);
  const { site } = await compileSite('data/site.json', { isRelease: true });
  if (!site) throw new Error('The site has errors; run `oathglass validate`.');
  const files = assembleSite(await loadShell(), site, nodePlatform);
  files.set(
    'baseline.html',
    '<!doctype html><meta name="viewport" content="width=device-width"><p>One line of text.',
  );
  const host = await staticHost(files);
  // Without a graphics card, emulating one is slower than drawing in software.
  const browser = await chromium.launch({
    executablePath: await findBrowser(),
    args: ['--disable-gpu'],
  });
  try {
    const figures: Figure[] = [];
    for (const [, measure] of chosen)
      figures.push(...(await measure({ browser, url: host.url, quiz: site.front })));
    return figures;
  } finally {
    await browser.close();
    await host.close();
  }
};
