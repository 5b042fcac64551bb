import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import sharp from 'sharp';
import { readFolder } from '../../src/node/disk/readFolder.ts';
import { compileQuiz } from '../../src/node/compileQuiz.ts';
import { folderStore } from '../../src/node/stores/folderStore.ts';
import { publishQuiz } from '../../src/publish/store/publishQuiz.ts';
import { traitsQuiz } from '../../test/support/traitsQuiz.ts';
import { expectAccessible } from '../support/checks.ts';
import { expect, test } from '../support/fixtures.ts';
import { atStep, field, press } from '../support/intake.ts';
import { writeQuiz } from '../support/settings.ts';
import { installedPackage, npm } from '../support/tarball.ts';

// The app is installed and built once.
test.describe.configure({ mode: 'serial' });
let app;
let first;
let second;

const node = (...args) =>
  promisify(execFile)(process.execPath, args, { cwd: app }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
const region = (page, name) => page.getByRole('region', { name });

test.beforeAll(async () => {
  test.setTimeout(480_000);
  const { tarball } = await installedPackage();
  app = join(process.env.OATHGLASS_BUILDS, 'host');
  cpSync('e2e/host', app, { recursive: true });
  const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const tools = ['react', 'react-dom', '@types/react', '@types/react-dom', 'vite', 'typescript'];
  const dependencies = Object.fromEntries(tools.map((name) => [name, devDependencies[name]]));
  writeFileSync(join(app, 'package.json'), JSON.stringify({ type: 'module', dependencies }));
  await npm(app, 'install', tarball, '--prefer-offline', '--no-audit', '--no-fund');
  await node('node_modules/vite/bin/vite.js', 'build', '--base', './', '--sourcemap');

  const store = folderStore(join(app, 'dist/store'));
  const { compiled: form } = await compileQuiz('data/templates/form');
  await publishQuiz(form, store);
  await publishQuiz((await compileQuiz('data/templates/rules')).compiled, store);
  first = await readFolder(join(app, 'dist'));
  await publishQuiz({ ...form, quiz: { ...form.quiz, version: '2' } }, store);
  second = await readFolder(join(app, 'dist'));
});
test.beforeEach(({ host }) => host.deploy(first));

test('the types hold under both kinds of module resolution', async () => {
  const tsc =
    'node_modules/typescript/bin/tsc main.tsx --noEmit --strict --jsx react-jsx --skipDefaultLibCheck'.split(
      ' ',
    );
  await Promise.all([
    node(...tsc, '--module', 'esnext', '--moduleResolution', 'bundler'),
    node(...tsc, '--module', 'nodenext'),
  ]);
});

test('the host’s bundle holds its own React, the player and the layers below it, and nothing else', () => {
  const [, map] = [...first].find(([path]) => path.endsWith('.js.map'));
  const allowed =
    /^(\.\.\/)+(main\.tsx|node_modules\/(react|react-dom|scheduler|oathglass\/lib\/(react|src\/(engine|format|words)))\/(?!.*node_modules))/;
  expect(JSON.parse(map).sources.filter((source) => !allowed.test(source))).toEqual([]);
  const player = readFileSync(join(app, 'node_modules/oathglass/lib/react/index.js'), 'utf8');
  // The bundler heads each module with its path.
  const parts = [...player.matchAll(/^\/\/ ((?:src|scripts|node_modules)\/[^/]+)/gm)].map(
    ([, folder]) => folder,
  );
  expect(new Set(parts)).toEqual(new Set(['src/engine', 'src/format', 'src/player', 'src/words']));
});

test('a server renders a response, and the wait for a quiz', async () => {
  const script = `
    import { readFileSync } from 'node:fs';
    import { Quiz, QuizResponse } from 'oathglass/react';
    import { createElement as h } from 'react';
    import { renderToString } from 'react-dom/server';
    const quiz = JSON.parse(readFileSync('dist/store/form/1/quiz.json', 'utf8'));
    console.log(renderToString([h(Quiz, { quiz }), h(QuizResponse, { quiz, answers: { name: 'Ede' } })]));`;
  expect((await node('--input-type=module', '--eval', script)).stdout).toMatch(/Loading….*Ede/s);
});

test('one form is completed twice on a page, under two themes', async ({ page }) => {
  await page.goto('');
  const [night, day] = [region(page, 'Night'), region(page, 'Day')];
  const button = (within) => within.getByRole('button', { name: 'Next' });
  await expect(button(night)).toHaveCSS('background-color', 'rgb(227, 191, 110)');
  await expect(button(day)).toHaveCSS('background-color', 'rgb(150, 30, 90)');
  await expect(field(page, 'Search')).toBeFocused();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(['A host']);
  await expect(night.locator('img')).not.toHaveJSProperty('naturalWidth', 0);

  await field(night, 'call you').fill('Ede');
  await expect(page.getByText('1 given, 1 to go')).toBeVisible();
  await expect(day.getByPlaceholder('The host’s own')).toHaveValue('');
  await field(day, 'call you').fill('Bran');
  await night.getByRole('radio', { name: 'Yes, in person' }).check();
  await day.getByRole('radio', { name: 'under a curse' }).check();
  await expectAccessible(page);
  await press(night, 'Next');
  await expect(night.getByRole('heading', { name: 'The feast' })).toBeFocused();
  await press(night, 'More');
  await press(night, 'Finish');
  await press(day, 'Next');
  await press(day, 'Finish');
  await press(day, 'Edit: Name');
  await press(day, 'Save and finish');
  await atStep(day, 'Your answers');

  const completions = page.getByRole('status', { name: 'Completions' });
  await expect(completions).toHaveText(
    '[{"name":"Ede","coming":0,"party":1},{"name":"Bran","coming":1}]',
  );
  await expect(region(page, 'Kitchen').getByRole('definition')).toHaveText(['Ede', '1']);
  const selectors = await page.evaluate(() => {
    const of = (rule) => rule.selectorText ?? [...(rule.cssRules ?? [])].flatMap(of);
    return [...document.styleSheets].flatMap(of);
  });
  expect(selectors.length).toBeGreaterThan(0);
  const apart = selectors.flatMap((each) =>
    each.replace(/\((?:[^()]|\(.*?\))*\)/g, '').split(', '),
  );
  expect(apart.filter((each) => !each.startsWith('.og-'))).toEqual([]);

  await page.reload();
  await atStep(night, 'Your answers');
  await expect(completions).toHaveText('[]');
});

test('the hook branches, refuses a fault and completes, under a host’s own renderer', async ({
  page,
}) => {
  await page.goto('#own');
  const input = (id) => page.getByLabel(id, { exact: true });
  await input('name').fill('Ede');
  await input('coming').fill('0');
  await input('party').fill('14');
  await press(page, 'Finish');
  await expect(input('party')).toHaveAttribute('title', /13/);
  await expect(page.getByRole('status')).toHaveText('null');

  await input('party').fill('3');
  await input('coming').fill('1');
  await expect(input('party')).toBeHidden();
  await press(page, 'Finish');
  await expect(page.getByRole('status')).toHaveText('{"name":"Ede","coming":1}');
  await input('coming').fill('0');
  await expect(input('party')).toHaveValue('3');
});

test('a started attempt keeps its version, and a new one gets the latest', async ({
  page,
  host,
}) => {
  await page.goto('');
  await field(region(page, 'Night'), 'call you').fill('Ede');
  host.deploy(second);
  await page.reload();
  await expect(page.getByText('Version 1: 1 given')).toBeVisible();
  const latest = page.waitForResponse('**/form/2/quiz.json');
  await press(region(page, 'Night'), 'Start over');
  await press(region(page, 'Night'), 'Erase');
  await latest;
  await field(region(page, 'Night'), 'call you').fill('Ede');
  await page.reload();
  await expect(page.getByText('Version 2: 1 given')).toBeVisible();
});

test('a scored quiz loads on a retry, leaves the host its keys, and ends in a result', async ({
  page,
}) => {
  await page.route('**/latest', (route) => route.fulfill({ status: 503 }));
  const sent = page.waitForRequest('**/answers/graphql');
  await page.goto('#scored');
  await expect(page.getByRole('alert')).toContainText('did not load');
  await page.unroute('**/latest');
  await press(page, 'Try again');

  const { questions } = JSON.parse(first.get('store/rules/1/quiz.json'));
  const option = page.getByRole('group').getByRole('button').first();
  await expect(option).toBeEnabled();
  await field(page, 'Search').pressSequentially('12');
  await expect(page.getByRole('button', { pressed: true })).toHaveCount(0);
  await option.focus();
  for (const { prompt } of questions) {
    await atStep(page, prompt);
    await expect(option).toBeEnabled();
    await page.keyboard.press('1');
  }
  await expect(page.getByRole('button', { name: 'Retake the quiz' })).toBeVisible();
  // Nothing answers at the host's service address.
  await expect(page.getByText('will be sent later')).toBeVisible();
  expect((await sent).headers().authorization).toBe('Bearer the-host-token');

  await page.route('**/graphql', (route) => route.fulfill({ json: { data: { value: 1 } } }));
  const erasing = page.waitForRequest((request) => /eraseResponses/.test(request.postData() ?? ''));
  await page.getByRole('button', { name: 'Erase what I sent' }).click();
  await page.getByRole('button', { name: 'Erase', exact: true }).click();
  expect((await erasing).headers().authorization).toBe('Bearer the-host-token');
  await expect(page.getByText('What you sent has been erased')).toBeVisible();
});

test('votes, profile and traits quizzes play in the plain look, and credit what they draw', async ({
  page,
  host,
}) => {
  const votes = writeQuiz('votes', {
    quiz: { version: '1', matching: 'votes', shuffle: true },
    questions: [
      {
        id: 'taste',
        prompt: 'Sweet or sharp?',
        options: [
          { text: 'Sweet', result: 'pear', image: 'tile.png' },
          { text: 'Sharp', result: 'lemon', image: 'tile.png' },
        ],
      },
    ],
    results: [
      { id: 'pear', title: 'Pear', icon: 'pear' },
      { id: 'lemon', title: 'Lemon', emoji: '🍋' },
    ],
  });
  mkdirSync(join(votes, 'assets/options'), { recursive: true });
  const create = { width: 60, height: 60, channels: 3, background: 'teal' } as const;
  await sharp({ create }).toFile(join(votes, 'assets/options/tile.png'));
  const scale = ['Never', 'Rarely', 'Sometimes', 'Often', 'Always'].map((label, value) => ({
    label,
    value,
  }));
  const profile = writeQuiz('profile', {
    quiz: { version: '1', matching: 'profile', scale },
    ui: { perScreen: 2 },
    dimensions: [{ id: 'pace', label: 'Pace', percent: true }],
    questions: ['run', 'rush'].map((id) => ({
      id,
      type: 'likert',
      prompt: `I ${id}.`,
      weights: { pace: 1 },
    })),
    results: [
      { id: 'snail', title: 'Snail', profile: { pace: 10 } },
      { id: 'hare', title: 'Hare', icon: 'rabbit', profile: { pace: 90 } },
    ],
  });
  const traits = writeQuiz('traits', { ...traitsQuiz, quiz: { ...traitsQuiz.quiz, version: '1' } });
  const store = test.info().outputPath('store');
  for (const folder of [votes, profile, traits])
    await publishQuiz((await compileQuiz(folder)).compiled, folderStore(store));
  const published = [...(await readFolder(store))].map(([path, file]) => [`store/${path}`, file]);
  host.deploy(new Map([...first, ...published]));

  await page.goto('#kinds');
  const [fruit, animal, habits] = ['votes', 'profile', 'traits'].map((name) => region(page, name));
  const sharpTile = fruit.getByRole('button', { name: 'Sharp' });
  await expect(sharpTile.locator('img')).not.toHaveJSProperty('naturalWidth', 0);
  await expect(sharpTile.locator('.og-option-key')).toHaveCSS('border-radius', '50%');
  await expect(animal.getByRole('radio')).toHaveCount(10);
  await expect(page.getByRole('link')).toHaveCount(0);
  await expectAccessible(page);

  await sharpTile.click();
  await expect(fruit.getByRole('link')).toHaveText(['Emoji from Twemoji, CC BY 4.0']);
  await animal.getByRole('radio', { name: 'Always' }).first().click();
  await animal.getByRole('radio', { name: 'Often' }).last().click();
  await press(animal, 'Finish');
  await expect(animal.getByRole('link')).toHaveText(['Icons from game-icons.net, CC BY 3.0']);
  for (const { prompt } of traitsQuiz.questions) {
    await atStep(habits, prompt);
    await habits.getByRole('radio', { name: 'Always' }).click();
  }
  await atStep(habits, 'High Order');
  await expect(habits.getByRole('link')).toHaveCount(0);
  await expectAccessible(page);

  const done = JSON.parse(await page.getByRole('status', { name: 'Completions' }).textContent());
  expect(done.map(({ answers, result, scores }) => [answers, result?.id, scores])).toEqual([
    [{ taste: 1 }, 'lemon', { pear: 0, lemon: 1 }],
    [{ run: 5, rush: 4 }, 'hare', { pace: 87.5 }],
    [{ write: 3, run: 3 }, undefined, { order: 100, lists: 3, pace: 100 }],
  ]);
});
