import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileQuiz } from '../src/node/compileQuiz.ts';
import { fixedSource } from '../src/server/quizzes/sources.ts';
import { defaults } from '../src/server/settings.ts';
import { startService } from '../src/server/startService.ts';
import { anonymousToken, client, hostToken, jwtSecret } from '../test/service/client.ts';
import { withEmptyCluster } from '../test/support/emptyCluster.ts';
import { expectAccessible, expectNothingSideways } from './support/checks.ts';
import { built, expect, test } from './support/fixtures.ts';

const hostile = `<img src=x onerror="document.title='hit'"></dd><script>alert(1)</script>`;
const files = {
  'quiz.json': { title: 'Picnic', matching: 'votes', version: '1' },
  'results.json': [
    { id: 'ant', title: 'Ant' },
    { id: 'bee', title: 'Bee' },
  ],
  'questions.json': [
    {
      id: 'food',
      prompt: 'Food?',
      options: [
        { text: 'Crumbs', weights: { ant: 1 } },
        { text: 'Jam', weights: { bee: 1 } },
      ],
    },
    { id: 'note', type: 'text', prompt: 'Anything else?' },
  ],
  'ui.json': {
    art: 'plain',
    fields: { note: { label: 'Note' } },
    review: {
      reviewer: { sections: [{ id: 'first', title: 'Read first', questions: ['note', 'food'] }] },
    },
  },
};

test.describe.configure({ mode: 'default' });
let service;

test.beforeAll(async () => {
  const quizzes = ['picnic', 'unplayed'].map(async (name) => {
    const folder = test.info().outputPath(name);
    mkdirSync(folder, { recursive: true });
    for (const [file, content] of Object.entries(files)) {
      writeFileSync(join(folder, file), JSON.stringify(content));
    }
    const { compiled, diagnostics } = await compileQuiz(folder);
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    return compiled.quiz;
  });
  service = await startService(fixedSource(await Promise.all(quizzes)), {
    ...defaults,
    port: 0,
    jwtSecret,
    anonymous: true,
    origins: ['https://quiz.example.org'],
    data: await withEmptyCluster(test.info().outputPath('database')),
  });
});
test.afterAll(() => service.close());

async function respond(token, answers, isFinished = true) {
  const player = client([service.url], token);
  const { value } = await player.create(answers, { name: 'picnic' });
  if (isFinished) expect((await player.complete(value)).code).toBeUndefined();
}

async function signIn(page, token) {
  await expect(page.getByLabel('Reviewer token')).toBeFocused();
  await page.keyboard.insertText(token);
  await page.keyboard.press('Enter');
}

const button = (page, name) => page.getByRole('button', { name });

test('a reviewer reads, downloads and erases responses, whose text stays text', async ({
  page,
}) => {
  const regular = await hostToken();
  for (let count = 0; count < 18; count++) await respond(regular, { food: 0, note: 'No' });
  await respond(regular, { food: 0 }, false);
  const prankster = await hostToken({ sub: hostile });
  await respond(prankster, { food: 1, note: 'Hello' });
  await respond(prankster, { food: 1, note: hostile });

  const token = await service.reviewerToken();
  const addresses = [];
  page.on('request', (request) => addresses.push(request.url()));
  const served = await page.goto(`${service.url}/review`);
  expect(served.headers()['content-security-policy']).toContain("default-src 'none'");
  await signIn(page, ` ${token} `);
  await expect(page.getByRole('heading', { name: 'Responses' })).toBeFocused();
  for (const name of ['Ant 18 90%', 'Bee 2 10%', '1. Food? 1 5%']) {
    await expect(page.getByRole('row', { name })).toBeVisible();
  }
  await expect(page.getByRole('img')).toHaveAccessibleName(/: 21, 21, 20, 20$/);

  const rows = page.getByRole('main').getByRole('listitem').getByRole('button');
  await expect(rows).toHaveCount(20);
  await expectAccessible(page);
  await expectNothingSideways(page);
  await button(page, 'Older').press('Enter');
  await expect(rows).toHaveCount(1);
  await button(page, 'Newer').press('Enter');
  await expect(rows).toHaveCount(20);

  const downloading = page.waitForEvent('download');
  await button(page, 'Download CSV').press('Enter');
  const download = await downloading;
  expect(download.suggestedFilename()).toBe('picnic-1.csv');
  const csv = readFileSync(await download.path(), 'utf8');
  expect(csv.trim().split('\n')).toHaveLength(22);

  const dialog = page.getByRole('dialog', { name: 'Bee' });
  await rows.first().press('Enter');
  await expect(dialog.getByRole('heading', { name: 'Read first' })).toBeVisible();
  await expect(dialog.locator('.og-row > *')).toHaveText(['Note', hostile, 'Food?', 'Jam']);
  await expect(dialog.locator('code').first()).toHaveText(hostile);
  await expect(page.locator('main :is(img, script)')).toHaveCount(0);
  await button(page, 'Erase this user').press('Enter');
  await expectAccessible(page);
  // The focus is on "Keep", so a second Enter erases nothing.
  await page.keyboard.press('Enter');
  await expect(button(page, 'Erase this user')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(rows.first()).toBeFocused();

  await page.keyboard.press('Enter');
  await button(page, 'Erase this user').press('Enter');
  await button(page, 'Erase for good').press('Enter');
  await expect(page.getByText('2 responses were erased.')).toBeFocused();
  await expect(page.getByRole('row', { name: 'Bee 0 0%' })).toBeVisible();

  await page.getByLabel('Responses to list').selectOption('Unfinished');
  await expect(rows).toHaveCount(1);
  await rows.press('Enter');
  await button(page, 'Erase this response').press('Enter');
  await button(page, 'Erase for good').press('Enter');
  await expect(page.getByText('Everyone who started has finished.')).toBeVisible();
  await expect(rows).toHaveCount(0);

  await page.getByRole('combobox', { name: 'Quiz' }).selectOption('unplayed');
  await expect(page.getByText('There are no responses to this version.')).toBeVisible();
  const strays = addresses.filter((each) => !each.includes(service.url) || each.includes(token));
  expect(strays).toEqual([]);
});

test('the page explains a bad token and an outage, and forgets a token', async ({ page }) => {
  await page.goto(`${service.url}/review/`);
  await signIn(page, await anonymousToken([service.url]));
  await expect(page.getByRole('alert')).toContainText('not a reviewer’s');
  await signIn(page, await hostToken({ roles: ['reviewer'], exp: 1 }));
  await expect(page.getByRole('alert')).toContainText('has expired');
  await expectAccessible(page);

  await page.route('**/graphql', (route) => route.fulfill({ status: 502, body: 'Bad gateway' }));
  await signIn(page, await hostToken({ roles: ['reviewer'] }));
  await expect(page.getByRole('alert')).toContainText('The service did not answer.');
  await page.unrouteAll();
  await button(page, 'Try again').press('Enter');
  await expect(page.getByRole('heading', { name: 'Picnic' })).toBeVisible();

  await page.reload();
  await button(page, 'Sign out').press('Enter');
  await expect(page.getByLabel('Reviewer token')).toBeFocused();
  expect(await page.evaluate(() => sessionStorage.length + localStorage.length)).toBe(0);
});

test('the page is no way round --origins, and no part of a players’ site', async () => {
  const post = (token) =>
    fetch(`${service.url}/review/graphql`, {
      method: 'POST',
      headers: {
        origin: 'https://other.example.org',
        'content-type': 'application/json',
        authorization: `Bearer ${token}`,
      },
      body: JSON.stringify({ query: 'mutation{anonymousToken}' }),
    });
  expect((await post('')).status).toBe(401);
  expect((await post(await hostToken())).status).toBe(403);
  const { headers } = await post(await service.reviewerToken());
  expect(headers.get('access-control-allow-origin')).toBeNull();

  const holders = [...(await built('production'))].filter(([, content]) =>
    /Reviewer token|review-dialog/.test(String(content)),
  );
  expect(holders.map(([path]) => path)).toEqual([]);
});
