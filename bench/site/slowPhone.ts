import type { Browser, Page } from 'playwright-core';

/** What a page has recorded of itself. */
export interface Vitals {
  lcp: number;
  shift: number;
  /** For each tap, the time from the finger to the next paint. Taps under 16 ms are not reported. */
  taps: number[];
  /** Frames over 50 ms. */
  longFrames: number[];
}

// Source text, because tsx would add its own helpers to a function.
const recorder = `
  window.vitals = { lcp: 0, shift: 0, taps: [], longFrames: [] };
  const watch = (type, note) => new PerformanceObserver((list) => list.getEntries().forEach(note))
    .observe({ type, buffered: true, durationThreshold: 16 });
  watch('largest-contentful-paint', (entry) => (vitals.lcp = entry.startTime));
  watch('layout-shift', (entry) => (vitals.shift += entry.hadRecentInput ? 0 : entry.value));
  watch('event', (entry) => entry.name === 'click' && vitals.taps.push(entry.duration));
  watch('long-animation-frame', (entry) => vitals.longFrames.push(entry.duration));
`;

/** A page on a poor phone: 390×844 at 2×, a cold cache, 1.6 Mbit/s, 150 ms latency, a CPU slowed four times. */
export async function slowPhone(browser: Browser): Promise<Page> {
  const viewport = { width: 390, height: 844 };
  const page = await browser.newPage({
    viewport,
    deviceScaleFactor: 2,
    hasTouch: true,
    isMobile: true,
    serviceWorkers: 'block',
  });
  await page.addInitScript(recorder);
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: 150,
    downloadThroughput: 200_000,
    uploadThroughput: 93_750,
  });
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  return page;
}

/** What has been recorded. The lists start again from empty. */
export async function takeVitals(page: Page): Promise<Vitals> {
  return page.evaluate(
    '({ ...vitals, taps: vitals.taps.splice(0), longFrames: vitals.longFrames.splice(0) })',
  );
}

/** Counts the bodies that a page receives. Call the result for the kilobytes so far. */
export function weigh(page: Page): () => Promise<number> {
  const sizes = new Map<string, Promise<number>>();
  page.on('requestfinished', (request) => {
    if (sizes.has(request.url()) || !request.url().startsWith('http')) return;
    sizes.set(
      request.url(),
      request.sizes().then(({ responseBodySize }) => responseBodySize),
    );
  });
  return async () =>
    (await Promise.all(sizes.values())).reduce((sum, bytes) => sum + bytes, 0) / 1000;
}

/**
 * Waits until an expression is true in the page. Playwright's own waits first put a large script
 * there, which would count as one of the page's long frames.
 */
export async function waitFor(page: Page, expression: string): Promise<void> {
  await page.evaluate(`new Promise((resolve, reject) => {
    const deadline = performance.now() + 30000;
    (function look() {
      if (${expression}) resolve();
      else if (performance.now() > deadline) reject(new Error('The page never got there.'));
      else setTimeout(look, 25);
    })();
  })`);
}

/** The time from a click on "Download card" to the frame that shows the picture, in milliseconds. */
export async function timeCard(page: Page): Promise<number> {
  const started = performance.now();
  await page.evaluate("document.querySelector('.actions .button-primary').click()");
  await waitFor(page, "document.querySelector('dialog[open] img')?.naturalWidth");
  await page.evaluate(`document.querySelector('dialog[open] img').decode()
    .then(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))))`);
  return performance.now() - started;
}
