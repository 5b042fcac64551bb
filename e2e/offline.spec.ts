import { staticHost } from '../src/node/http/staticHost.ts';
import { built, editedSite, expect, test } from './support/fixtures.ts';
import { cardShape, dialogPicture, shapeOf } from './support/pictures.ts';
import {
  answer,
  atQuestion,
  card,
  heading,
  hurry,
  options,
  outcomeOf,
  picks,
  returnWith,
} from './support/playing.ts';

test.use({ serviceWorkers: 'allow' });
// The site waits three seconds before it starts its worker.
test.beforeEach(({ page }) => hurry(page));

const untilKept = (page) =>
  expect
    .poll(
      () =>
        page.evaluate(async () =>
          Boolean(navigator.serviceWorker.controller && (await caches.match('kept/classes/en'))),
        ),
      { timeout: 60_000 },
    )
    .toBe(true);

test('after one visit the quiz can be installed, and plays to a saved card offline', async ({
  page,
  host,
  context,
}) => {
  await returnWith(page, picks.slice(0, 18), '');
  await untilKept(page);
  const session = await context.newCDPSession(page);
  const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  await session.send('Network.clearBrowserCache');
  await host.close();

  await page.reload();
  await page.getByRole('button', { name: 'Resume at question 19' }).click();
  await expect(page.locator('[data-current=true]')).toHaveJSProperty('naturalWidth', 1200);
  await answer(page, picks.slice(18), 18);
  await expect(card(page)).toHaveAccessibleName(outcomeOf(picks).label);
  await page.getByRole('button', { name: 'Download card' }).click();
  expect(await shapeOf(await dialogPicture(page))).toEqual(cardShape);
});

test('a deploy leaves an attempt undisturbed, and reaches the player on their next visit', async ({
  page,
  host,
}) => {
  const next = editedSite(
    (lists) => {
      lists.questions[0].prompt = 'A new beginning.';
      // A release draws pictures for every result, and only the player's is looked at.
      const earned = lists.results.find(({ id }) => id === outcomeOf(picks).result);
      lists.results = [{ ...earned, lore: 'New lore.', allies: undefined, rivals: undefined }];
    },
    { isRelease: true },
  );
  await returnWith(page, picks.slice(0, 10), '#/quiz');
  await untilKept(page);
  host.deploy(await next);
  await page.evaluate(async () => {
    window.isSamePage = true;
    await (await navigator.serviceWorker.getRegistration()).update();
  });
  const isWaiting = () =>
    page.evaluate(async () => (await navigator.serviceWorker.getRegistration()).waiting !== null);
  await expect.poll(isWaiting, { timeout: 60_000 }).toBe(true);

  await atQuestion(page, 10);
  await answer(page, picks.slice(10), 10);
  await expect(page.getByRole('region', { name: 'Lore' })).not.toContainText('New lore.');
  expect(await page.evaluate(() => window.isSamePage)).toBe(true);

  await page.reload();
  await expect(page.getByRole('region', { name: 'Lore' })).toContainText('New lore.');
  await page.goto('#/quiz');
  await expect(heading(page)).toHaveText('A new beginning.');
  await expect(options(page)).toHaveCount(4);
});

test('a returning player gets a new deploy from a host that lets pages be cached', async ({
  page,
}) => {
  const files = await built('production');
  const host = await staticHost(files, '', 'max-age=600');
  try {
    expect((await page.goto(host.url)).headers()['cache-control']).toBe('max-age=600');
    await untilKept(page);
    await page.goto('about:blank');
    const next = String(files.get('index.html')).replace('<body', '<body data-deploy="2"');
    host.deploy(new Map([...files, ['index.html', next]]));
    await page.goto(host.url);
    await expect(page.locator('body')).toHaveAttribute('data-deploy', '2');
  } finally {
    await host.close();
  }
});
