import { setTimeout as pause } from 'node:timers/promises';
import { chromium, type Browser } from 'playwright-core';
import { findBrowser } from '../../src/node/browser/findBrowser.ts';
import { loadShell } from '../../src/node/loadShell.ts';
import { staticHost } from '../../src/node/http/staticHost.ts';
import { assembleSite } from '../../src/publish/website/assembleSite.ts';
import { compileSite } from '../../src/node/compileSite.ts';
import type { Benchmark } from '../benchmark.ts';
import { slowPhone, takeVitals, weigh, type Vitals } from './slowPhone.ts';
import { nodePlatform } from '../../src/node/platform/nodePlatform.ts';

type Rows = Awaited<ReturnType<Benchmark>>;

const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;
const atMost = (
  what: string,
  value: number,
  limit: number,
  unit: string,
  digits = 0,
): Rows[number] => ({
  what,
  figure: `${value.toFixed(digits)}${unit}`,
  target: { text: `at most ${limit}${unit}`, isMet: value <= limit },
});
const frames = (what: string, { longFrames }: Vitals): Rows[number] => ({
  what: `frames over 50 ms, ${what}`,
  figure: `${longFrames.length} [${longFrames.map(Math.round).join(', ')}]`,
  target: { text: 'none', isMet: longFrames.length === 0 },
});
const longest = (what: string, { longFrames }: Vitals): Rows[number] => ({
  what: `longest frame ${what}`,
  figure: longFrames[0] ? `${Math.max(...longFrames).toFixed(0)} ms` : 'at most 50 ms',
});

async function landing(browser: Browser, url: string): Promise<Rows> {
  const visit = async (address: string, waitMs: number): Promise<Vitals> => {
    const page = await slowPhone(browser);
    // A new page's own start-up would otherwise be charged to the load.
    await pause(800);
    await page.goto(address);
    await pause(waitMs);
    return takeVitals(page).finally(() => page.close());
  };
  const [plain, ours]: [Vitals[], Vitals[]] = [[], []];
  for (let round = 0; round < 7; round++) {
    plain.push(await visit(`${url}baseline.html`, 400));
    ours.push(await visit(url, 1200));
  }
  const [baseline = 0, lcp = 0] = [plain, ours].map((visits) =>
    median(visits.map((each) => each.lcp)),
  );
  return [
    {
      what: 'LCP of one line of text, then of the door',
      figure: `${baseline.toFixed(0)} ms, ${lcp.toFixed(0)} ms`,
    },
    atMost('their ratio', lcp / baseline, 2, '', 2),
    atMost(
      'layout shift, the worst of 7',
      Math.max(...ours.map(({ shift }) => shift)),
      0.01,
      '',
      4,
    ),
  ];
}

async function play(browser: Browser, url: string, questions: number): Promise<Rows> {
  const page = await slowPhone(browser);
  const kilobytes = weigh(page);
  await page.goto(url, { waitUntil: 'networkidle' });
  const landed = await kilobytes();
  await takeVitals(page);
  await pause(500);
  await page.touchscreen.tap(195, 400);
  await pause(1250);
  const door = await takeVitals(page);

  await pause(750);
  const arrival = await takeVitals(page);

  let late = 0;
  for (let index = 0; index < questions; index++) {
    await page.waitForFunction((number) => document.title.includes(` ${number} `), index + 1, {
      polling: 100,
    });
    late += Number(await page.evaluate("!document.querySelector('[data-current=true]').complete"));
    await pause(700);
    await page.touchscreen.tap(195, 530 + (index % 4) * 72);
  }
  await pause(5000);
  const rest = await takeVitals(page);
  const taps = [door, arrival, rest].flatMap((each) => each.taps);
  await page.mouse.wheel(0, 9000);
  await pause(2000);
  const played = await kilobytes();

  const started = performance.now();
  await page.evaluate("document.querySelector('.actions .button-primary').click()");
  await page.waitForSelector('dialog img');
  const exportMs = performance.now() - started;
  await page.close();
  return [
    atMost('landing page', landed, 170, ' KB'),
    atMost('a whole play', played, 450, ' KB'),
    atMost(`slowest of ${questions + 1} taps`, Math.max(0, ...taps), 100, ' ms'),
    atMost('scenes that came late', late, 0, ''),
    frames('opening the door', door),
    longest('as the first question arrives', arrival),
    longest('from there to the result', rest),
    { what: 'a card on the slow phone', figure: `${exportMs.toFixed(0)} ms` },
  ];
}

async function gallery(browser: Browser, url: string): Promise<Rows> {
  const page = await slowPhone(browser);
  const kilobytes = weigh(page);
  await page.goto(`${url}#/cards`);
  await page.waitForFunction(() => document.images[0]?.complete);
  await pause(1000);
  const opening = await takeVitals(page);
  for (let step = 0; step < 36; step++) {
    await page.mouse.wheel(0, 100);
    await pause(100);
  }
  await pause(1000);
  const rows = [
    atMost('the whole gallery', await kilobytes(), 450, ' KB'),
    longest('while the gallery loads', opening),
    frames('scrolling the gallery', await takeVitals(page)),
  ];
  await page.close();
  return rows;
}

/** Each card is the first export of a fresh page, at full speed. */
async function cards(browser: Browser, url: string, ids: string[]): Promise<Rows> {
  const [times, sizes]: [number[], number[]] = [[], []];
  for (const id of ids) {
    const page = await browser.newPage({ serviceWorkers: 'block' });
    await page.goto(`${url}#/card/${id}`, { waitUntil: 'networkidle' });
    const started = performance.now();
    await page.evaluate("document.querySelector('.actions .button-primary').click()");
    await page.waitForFunction(() => document.querySelector('dialog img') !== null);
    times.push(performance.now() - started);
    sizes.push(
      Number(await page.evaluate("document.querySelector('dialog img').src.length")) * 0.75,
    );
    await page.close();
  }
  return [
    atMost('slowest card to export', Math.max(...times), 1000, ' ms'),
    atMost('largest card', Math.max(...sizes) / 1e6, 1.2, ' MB', 2),
  ];
}

/** The production build on a poor phone, beside a page with one line of text. */
export const run: Benchmark = async () => {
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
    return [
      ...(await landing(browser, host.url)),
      ...(await play(browser, host.url, site.front.questions.length)),
      ...(await gallery(browser, host.url)),
      ...(await cards(
        browser,
        host.url,
        site.front.results.map(({ id }) => id),
      )),
    ];
  } finally {
    await browser.close();
    await host.close();
  }
};
