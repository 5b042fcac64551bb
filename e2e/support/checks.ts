import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { isShared } from './sharedTab.ts';

const axeScript = readFileSync(new URL(import.meta.resolve('axe-core/axe.min.js')), 'utf8');

/** Waits for the parts of a page that come a frame at a time. */
async function untilDrawn(page) {
  await expect(page.locator('#root :is(main, .page div)[aria-busy=true]')).toHaveCount(0);
}

/** Runs axe on the page itself, and not in its frames. */
export async function expectAccessible(page) {
  await untilDrawn(page);
  if (await page.evaluate(() => !window.axe)) await page.evaluate(`${axeScript};undefined`);
  const violations = await page.evaluate(async () => {
    const { violations } = await window.axe.run({
      // Only a rule that is off reads the stylesheets, which axe would fetch and parse again.
      preload: { assets: ['media'] },
      resultTypes: ['violations'],
      rules: { 'target-size': { enabled: true } },
    });
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  });
  expect(violations).toEqual([]);
}

/** The page's frame clips what sticks out, so this looks at the content and not only at scrolling. */
export async function expectNothingSideways(page) {
  await untilDrawn(page);
  const wide = await page.evaluate(() => {
    const { clientWidth, scrollWidth } = document.documentElement;
    const outside = [
      ...document.querySelectorAll(
        ':is(h1, h2, h3, p, a, button, input, li, table):not(.picture-stage *)',
      ),
    ].filter((element) => {
      const { left, right } = element.getBoundingClientRect();
      return left < -1 || right > clientWidth + 1;
    });
    return [
      ...(scrollWidth > clientWidth ? ['the page'] : []),
      ...outside.map((each) => each.outerHTML.slice(0, 120)),
    ];
  });
  expect(wide).toEqual([]);
}

/** The texts inside an element that are cut off, or that leave its box. */
export function clippedTexts(locator) {
  return locator.evaluateAll((roots) =>
    roots.flatMap((root) => {
      const frame = root.getBoundingClientRect();
      return [...root.querySelectorAll('*')]
        .filter(
          (element) =>
            element.children.length === 0 &&
            element.textContent &&
            element.checkVisibility({ visibilityProperty: true }),
        )
        .filter((element) => {
          const box = element.getBoundingClientRect();
          const isCut =
            element.scrollWidth > element.clientWidth + 1 ||
            element.scrollHeight > element.clientHeight + 2;
          return (
            isCut || box.left < frame.left || box.right > frame.right || box.bottom > frame.bottom
          );
        })
        .map((element) => element.textContent);
    }),
  );
}

/** Counts the bytes that the page asks for, as sent. Call the result for kilobytes so far. */
export function meter(page) {
  expect(isShared(page), 'A cache would hide bytes, so turn `isTabShared` off.').toBe(false);
  const sizes = [];
  page.on('requestfinished', (request) => {
    if (!request.url().startsWith('http')) return;
    const size = request
      .sizes()
      .then(({ responseBodySize }) => ({ url: request.url(), bytes: responseBodySize }));
    sizes.push(size.catch(() => ({ url: request.url(), bytes: NaN })));
  });
  return async (pattern = /./) => {
    await page.evaluate(() => document.fonts.ready);
    await page.waitForLoadState('networkidle');
    const byUrl = new Map();
    for (const { url, bytes } of await Promise.all(sizes)) {
      if (pattern.test(url)) byUrl.set(url, Math.max(bytes, byUrl.get(url) ?? 0));
    }
    return [...byUrl.values()].reduce((sum, bytes) => sum + bytes, 0) / 1000;
  };
}
