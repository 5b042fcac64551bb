import { readFileSync } from 'node:fs';

import { clippedTexts, expectAccessible } from './support/checks.ts';
import { expect, test } from './support/fixtures.ts';
import { cardRegions, cardShape, dialogPicture, difference, shapeOf } from './support/pictures.ts';
import { card, picks, returnWith } from './support/playing.ts';

async function download(page) {
  const saved = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download card' }).click();
  return readFileSync(await (await saved).path());
}

test('the downloaded card is the player’s own, 900×1400, in real fonts, transparent outside', async ({
  page,
}) => {
  const scripts = [];
  page.on('request', (request) => scripts.push(request.url()));
  await page.setViewportSize({ width: 1000, height: 1500 });
  await returnWith(page, picks, '#/result');
  await expect(card(page)).toBeVisible();
  expect(scripts.join()).not.toContain('PictureMaker');
  const png = await download(page);
  expect(scripts.join()).toContain('PictureMaker');

  expect(await shapeOf(png)).toEqual(cardShape);
  expect(png.length).toBeLessThan(1_200_000);
  expect((await dialogPicture(page)).equals(png)).toBe(true);
  await expectAccessible(page);

  await card(page)
    .first()
    .evaluate((element) => {
      document.body.replaceChildren(element);
      element.style.width = '900px';
    });
  const onPage = await card(page).screenshot();
  const { art, words } = cardRegions;
  expect(await difference(png, onPage, art)).toBeLessThan(0.01);
  expect(await difference(png, onPage, words)).toBeLessThan(0.01);
  await card(page).evaluate((element) => element.style.setProperty('--og-display-font', 'serif'));
  expect(await difference(png, await card(page).screenshot(), words)).toBeGreaterThan(0.01);
});

test('a picture that fails to load gives an error, and the next try works', async ({ page }) => {
  await page.goto('#/card/class_druid');
  await expect(card(page)).toBeVisible();
  await page.route(/\.svg$/, (route) => route.abort());
  await page.getByRole('button', { name: 'Download card' }).click();
  await expect(page.getByRole('alert')).toContainText('could not be made');
  await page.unroute(/\.svg$/);
  await page.getByRole('button', { name: 'Try again' }).click();
  expect(await shapeOf(await dialogPicture(page))).toEqual(cardShape);
});

for (const [base, count] of [
  ['#', 22],
  ['#/q/ship', 16],
]) {
  for (const lang of ['en', 'zh']) {
    test(`no text is clipped on any card of ${base} in ${lang}, from thumbnail to full size`, async ({
      page,
    }) => {
      await page.goto(`${base}/cards?lang=${lang}`);
      await expect(page.locator('.card')).toHaveCount(count);
      await page.evaluate(() => document.fonts.ready);
      for (const width of ['138px', '260px', '900px']) {
        await page
          .locator('.card')
          .evaluateAll((cards, size) => cards.forEach((each) => (each.style.width = size)), width);
        expect(await clippedTexts(page.locator('.card'))).toEqual([]);
      }
    });
  }
}
