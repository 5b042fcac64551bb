import sharp from 'sharp';
import { expectNothingSideways } from './support/checks.ts';
import { expect, siteFrom, test } from './support/fixtures.ts';
import { cardRegions, dialogPicture, difference } from './support/pictures.ts';
import { heading, options } from './support/playing.ts';
import { hebrewQuiz, placesOf, writeQuiz } from './support/settings.ts';

test.use({ locale: 'he' });
let files;
test.beforeEach(async ({ host }) => {
  files = await siteFrom([writeQuiz('birds', hebrewQuiz)]);
  host.deploy(files);
});

test('every page has its language’s direction, before any script and after a switch', async ({
  page,
}) => {
  const pages = [...files].filter(([path]) => path.endsWith('index.html'));
  const roots = pages.map(([, html]) => /<html (lang="\w+"(?: dir="\w+")?)/.exec(String(html))[1]);
  expect(new Set(roots)).toEqual(new Set(['lang="he" dir="rtl"', 'lang="en" dir="ltr"']));
  await page.goto('#/cards');
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
  await page.getByRole('combobox').selectOption('en');
  await expect(page.locator('html')).toHaveAttribute('dir', 'ltr');
});

test('text keeps its order, and the scale, its keys and the progress run leftwards', async ({
  page,
}) => {
  await page.goto('#/quiz');
  const [latin, hebrew, stop] = await placesOf(options(page).first(), 'Radio', 'קודם', '.');
  expect(latin).toBeGreaterThan(hebrew);
  expect(hebrew).toBeGreaterThan(stop);
  const sideOf = (side) =>
    page.getByRole('progressbar').locator(`[data-side=${side}]`).boundingBox();
  expect((await sideOf('start')).x).toBeGreaterThan((await sideOf('end')).x);

  await options(page).first().click();
  await expect(heading(page)).toHaveText('אני שרה בקול.');
  const [word, end] = await placesOf(page.getByText('Press 1 to 7'), 'Enter', '.');
  expect(end).toBeGreaterThan(word);
  const radios = page.getByRole('radio');
  await radios.first().focus();
  await page.keyboard.press('ArrowLeft');
  await expect(radios.nth(1)).toBeFocused();
  expect((await radios.nth(1).boundingBox()).x).toBeLessThan(
    (await radios.first().boundingBox()).x,
  );
  await expect(radios.nth(1)).toBeEnabled();
  await page.keyboard.press('Enter');

  await expect(heading(page)).toHaveText('עפרוני');
  const [minus, digit] = await placesOf(page.locator('article .stat').last(), '-', '2');
  expect(minus).toBeLessThan(digit);
  await expectNothingSideways(page);
});

test('a downloaded card is mirrored as it is on the page', async ({ page }) => {
  await page.setViewportSize({ width: 900, height: 1400 });
  await page.goto('#/export/lark');
  const [first, second] = await placesOf(page.locator('main .card-stats'), 'שירה', 'מעוף');
  expect(first).toBeGreaterThan(second);
  await page.evaluate(() => document.fonts.ready);
  const shown = await page.locator('main .card').screenshot();
  await page.goto('#/card/lark');
  await page.getByRole('button', { name: /Download/ }).click();
  const drawn = await dialogPicture(page);
  const mirrored = await sharp(drawn).flop().toBuffer();
  const [asDrawn, asMirrored] = await Promise.all(
    [drawn, mirrored].map((png) => difference(shown, png, cardRegions.words)),
  );
  expect(asDrawn).toBeLessThan(asMirrored / 2);
});
