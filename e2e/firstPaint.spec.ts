import { expect, test } from './support/fixtures.ts';
import { atQuestion, heading } from './support/playing.ts';

test.use({ isTabShared: true });

/** Keeps the main script from arriving until the result is called. */
async function holdScript(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(/assets\/index.*\.js$/, (route) => released.then(() => route.continue()));
  return release;
}

test('the door paints before the script, and a tap on it is not lost', async ({ page }) => {
  const release = await holdScript(page);
  await page.goto('', { waitUntil: 'commit' });
  await expect(page.locator('.door-frame')).toHaveJSProperty('naturalWidth', 320);
  await page.getByRole('button', { name: 'Open the door' }).click();
  release();
  await atQuestion(page, 0);
});

test('React takes the painted page over without replacing or moving it', async ({ page }) => {
  const release = await holdScript(page);
  await page.goto('', { waitUntil: 'commit' });
  const painted = await heading(page).elementHandle();
  const places = async () => {
    await page.evaluate(() =>
      Promise.all(
        [...document.fonts].filter(({ status }) => status === 'loading').map((face) => face.loaded),
      ),
    );
    return page
      .locator('#root :is(h1, p, a, img)')
      .evaluateAll((all) =>
        all.map((each) => [each.offsetLeft, each.offsetTop, getComputedStyle(each).color]),
      );
  };
  await expect(page.locator('.door-frame')).toBeVisible();
  const before = await places();
  release();
  await expect(page.locator('html')).toHaveAttribute('data-ready');
  await expect(page.locator('.door-frame')).toHaveJSProperty('naturalWidth', 600);
  expect(await painted.evaluate((element) => element.isConnected)).toBe(true);
  expect(await places()).toEqual(before);
});

test('a link followed before the script arrives leads where it says', async ({ page }) => {
  const release = await holdScript(page);
  await page.goto('', { waitUntil: 'commit' });
  await page.getByRole('link', { name: 'Browse all 22 cards' }).click({ noWaitAfter: true });
  release();
  await expect(heading(page)).toHaveText('The cards');
});

for (const link of ['#/cards', '?seed=demo', '?result=capw', '#/q/ship/', '?lang=zh']) {
  test(`${link} never shows the English door`, async ({ page }) => {
    await page.addInitScript(() => {
      const look = () => {
        const door = document.querySelector('[aria-label="Open the door"]');
        window.sawDoor ||= door?.checkVisibility() ?? false;
        window.hadDoor ||= door !== null;
      };
      new MutationObserver(look).observe(document, {
        subtree: true,
        childList: true,
        attributes: true,
      });
    });
    await page.goto(link);
    await expect(heading(page)).toBeVisible();
    expect(await page.evaluate(() => [window.hadDoor, window.sawDoor])).toEqual([true, false]);
  });
}

test('the policy refuses a script or a style that the build did not write', async ({ context }) => {
  const page = await context.newPage();
  await page.goto('');
  const refused = await page.evaluate(async () => {
    const directives = [];
    for (const tag of ['script', 'style']) {
      const violation = new Promise((resolve) =>
        addEventListener('securitypolicyviolation', resolve, { once: true }),
      );
      document.body.append(
        Object.assign(document.createElement(tag), { textContent: '/* inline */' }),
      );
      directives.push((await violation).effectiveDirective);
    }
    return directives;
  });
  expect(refused).toEqual(['script-src-elem', 'style-src-elem']);
});
