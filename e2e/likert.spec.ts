import { readFileSync } from 'node:fs';
import { readQuiz } from '../src/node/disk/readQuiz.ts';
import { expect, test } from './support/fixtures.ts';
import { atQuestion, heading, hurry, returnWith } from './support/playing.ts';

test.use({ isTabShared: true });

const { rules } = readQuiz('data/ship').source;
const chinese = JSON.parse(readFileSync('data/ship/locales/zh-CN.json', 'utf8'));
const languages = {
  en: {
    ends: ['Agree', 'Disagree'],
    points: ['Fully agree', 'Neutral', 'Fully disagree'],
    prompt: ({ prompt }) => prompt,
    tie: 'Source was a tie',
  },
  'zh-CN': {
    ends: ['同意', '不同意'],
    points: ['完全同意', '说不准', '完全不同意'],
    prompt: ({ id }) => chinese.questions[id].prompt,
    tie: '打平',
  },
};

for (const [lang, { ends, points, prompt, tie }] of Object.entries(languages)) {
  test(`in ${lang}, agreeing is on the left, and the same choices spell CAPW`, async ({ page }) => {
    await hurry(page);
    await page.goto(`#/q/ship/quiz?lang=${lang}`);
    await expect(page.locator('html')).toHaveAttribute('lang', lang);
    const left = async (locator) => (await locator.boundingBox()).x;
    for (const [end, point] of [
      [ends[0], points[0]],
      [ends[1], points[2]],
    ]) {
      const apart =
        (await left(page.getByText(end, { exact: true }))) -
        (await left(page.getByRole('radio', { name: point, exact: true })));
      expect(Math.abs(apart)).toBeLessThan(40);
    }
    expect(await left(page.getByRole('radio', { name: points[0], exact: true }))).toBeLessThan(50);

    for (const question of rules.questions) {
      const [[dimension, weight]] = Object.entries(question.weights);
      await expect(heading(page)).toHaveText(prompt(question));
      await page
        .getByRole('radio', { name: points[dimension === 'source' ? 1 : 1 - weight], exact: true })
        .click();
    }
    await expect(page.getByRole('article')).toContainText('· CAPW');
    await expect(page.getByRole('article')).toContainText(tie);
    await expect(page.locator('main .card .stat-figure')).toHaveText([
      '50%',
      '50%',
      '0%',
      '100%',
      '0%',
      '100%',
      '0%',
      '100%',
    ]);
  });
}

test('arrows move the mark without answering; Enter and digits answer; Back shows the answer', async ({
  page,
}) => {
  await page.goto('#/q/ship/quiz');
  const radios = page
    .getByRole('radiogroup', { name: rules.questions[0].prompt })
    .getByRole('radio');
  await expect(radios.first()).toBeEnabled();
  for (const key of ['Tab', 'ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
  await expect(radios.nth(2)).toBeChecked();
  await expect(radios.nth(2)).toBeFocused();
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
  await page.keyboard.press('Enter');
  await expect(heading(page)).toHaveText(rules.questions[1].prompt);
  await expect(page.getByRole('radio').first()).toBeEnabled();
  await page.keyboard.press('7');
  await expect(heading(page)).toHaveText(rules.questions[2].prompt);
  await page.goBack();
  await expect(page.getByRole('radio', { checked: true })).toHaveAccessibleName('Fully disagree');
});

test('`/?result=capw` opens that persona, though the class quiz is the front door', async ({
  page,
}) => {
  await page.goto('?result=capw');
  await expect(heading(page)).toHaveText(rules.results.find(({ id }) => id === 'CAPW').title);
});

test('the footer leads to the other quizzes, each with its own theme and attempt', async ({
  page,
}) => {
  await returnWith(page, [0, 0], '#/');
  await page.getByRole('link', { name: 'All quizzes' }).click();
  await page.getByRole('link', { name: /^SHIP/ }).click();
  await expect(page.getByText('not a clinical test')).toBeVisible();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(246, 247, 249)');
  await page.getByRole('button', { name: 'Begin the assessment' }).click();
  await page.getByRole('radio').first().click();
  await page.goto('#/quiz');
  await atQuestion(page, 2);
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(12, 10, 20)');
});

test.describe('in a Chinese browser', () => {
  test.use({ locale: 'zh-CN', isTabShared: false });

  test('only Chinese loads; a switch keeps the place and is remembered; `lang=` beats both', async ({
    page,
    context,
  }) => {
    const loaded = [];
    page.on('request', (request) =>
      loaded.push(...(/[\w-]+(?=\.\w+\.json$)/.exec(request.url()) ?? [])),
    );
    await returnWith(page, [2, 1], '#/quiz');
    await page.getByRole('button', { name: '上一题' }).click();
    expect(new Set(loaded)).toEqual(new Set(['zh-CN']));

    await page.getByRole('combobox', { name: '语言' }).selectOption('English');
    await atQuestion(page, 1);
    await expect(page.getByRole('group').getByRole('button').nth(1)).toHaveAttribute(
      'aria-pressed',
      'true',
    );
    const later = await context.newPage();
    await later.goto('#/cards');
    await expect(later).toHaveTitle('The cards · Oathglass');
    await later.goto('?lang=zh#/cards');
    await expect(later).toHaveTitle('职业图鉴 · 誓光琉璃');
  });
});
