import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { previewPath } from '../src/format/site.ts';
import { expectNothingSideways } from './support/checks.ts';
import { expect, siteFrom, test } from './support/fixtures.ts';
import { cardShape, dialogPicture, shapeOf } from './support/pictures.ts';
import { heading, options } from './support/playing.ts';

test.use({ isTabShared: true });

const text = `</script><img src=x onerror="window.ran=1"> "'$& {title} <!--site-landing--> 🦉 ${'W'.repeat(90)}`;
const id = '../<b>"#?%&/𝔞';
const all = (fields) => Object.fromEntries(fields.split(' ').map((field) => [field, text]));
const svg =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9" onload="window.ran=1"><script>window.ran=1</script><circle cx="4" cy="4" r="4" fill="gold"/></svg>';
const files = {
  'quiz.json': all('title description'),
  'dimensions.json': ['constructor', 'b', 'c'].map((name) => ({
    id: name,
    ...all('label left right description'),
  })),
  'questions.json': [
    {
      id,
      image: 'own.svg',
      ...all('title prompt'),
      options: [
        { text, weights: { constructor: 1 } },
        { text, weights: { b: 1, c: 1 } },
      ],
    },
  ],
  'results.json': [
    {
      id,
      classSprite: 'own.svg',
      traits: [text],
      conditions: [{ type: 'top_is', dim: 'constructor' }],
      ...all(
        'title tagline summary lore lore2 style risk partyRole growthQuest signatureItem battleHabit',
      ),
    },
    { id: 'other', title: text, conditions: [{ type: 'top_is', dim: 'b' }] },
  ],
  'assets/own.svg': svg,
};

test('markup, quotes, emoji and long words stay text everywhere, and an SVG runs no script', async ({
  page,
  host,
}) => {
  for (const [name, content] of Object.entries(files)) {
    const path = test.info().outputPath('odd', name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
  }
  const site = await siteFrom([test.info().outputPath('odd')], { isRelease: true });
  for (const [path, content] of site)
    if (path.endsWith('.svg')) expect(String(content)).not.toMatch(/script|onload|onerror/);
  host.deploy(site);
  await page.setViewportSize({ width: 320, height: 640 });
  const expectText = async (title = text) => {
    await expect(heading(page)).toHaveText(title);
    await expectNothingSideways(page);
    expect(await page.evaluate(() => [window.ran, document.querySelector('img[src=x]')])).toEqual([
      undefined,
      null,
    ]);
  };

  await page.goto('');
  await expect(page).toHaveTitle(text);
  await expectText();
  await page.getByRole('button', { name: 'Begin the quiz' }).click();
  await expect(options(page)).toHaveCount(2);
  await expectText();
  await options(page).first().click();
  await expect(page.getByRole('region', { name: 'Lore' })).toContainText(text);
  await expectText();

  await page.getByRole('button', { name: 'Download card' }).click();
  const png = await dialogPicture(page);
  writeFileSync(test.info().outputPath('card.png'), png);
  expect(await shapeOf(png)).toEqual(cardShape);
  const { art, face } = await page.locator('main .card').evaluate((card) => ({
    art: card.querySelector('img').offsetHeight / card.offsetHeight,
    face: card.firstChild.scrollHeight - card.firstChild.clientHeight,
  }));
  expect([art > 0.5, face]).toEqual([true, 0]);

  for (const [route, title] of [
    ['cards', 'The cards'],
    ['dimensions', 'The dimensions'],
  ]) {
    await page.goto(`#/${route}`);
    await expectText(title);
  }
  const preview = previewPath('odd', id);
  const told = await page.evaluate(
    (html) =>
      new DOMParser()
        .parseFromString(html, 'text/html')
        .querySelector('[property="og:description"]').content,
    site.get(`${preview}index.html`),
  );
  expect(told).toBe(text);
  await page.goto(preview);
  await expect(page.getByText('These are typical stats')).toBeVisible();
  await expectText();
});
