import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { clippedTexts } from './support/checks.ts';
import { expect, test } from './support/fixtures.ts';
import { card, picks, returnWith } from './support/playing.ts';

/** The share of pixels in a region that differ plainly between two pictures. */
async function difference(first, second, region) {
  const pixels = (png) =>
    sharp(png)
      .flatten({ background: '#000' })
      .extract(region)
      .blur(1.5)
      .greyscale()
      .raw()
      .toBuffer();
  const [a, b] = [await pixels(first), await pixels(second)];
  return a.filter((value, index) => Math.abs(value - b[index]) > 48).length / a.length;
}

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
  expect(scripts.join()).not.toContain('capture');
  const png = await download(page);
  expect(scripts.join()).toContain('capture');

  const { data, info } = await sharp(png).raw().toBuffer({ resolveWithObject: true });
  expect(info).toMatchObject({ width: 900, height: 1400, channels: 4 });
  expect([data[3], data.at(-1), data[(700 * 900 + 450) * 4 + 3]]).toEqual([0, 0, 255]);

  await card(page)
    .first()
    .evaluate((element) => {
      document.body.replaceChildren(element);
      element.style.width = '900px';
    });
  const onPage = await card(page).screenshot();
  const [art, words] = [
    { left: 60, top: 60, width: 780, height: 900 },
    { left: 60, top: 1000, width: 780, height: 340 },
  ];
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
  expect((await download(page)).length).toBeGreaterThan(100_000);
});

test('no text is clipped on any card, from thumbnail to full size', async ({ page }) => {
  await page.goto('#/cards');
  await expect(card(page)).toHaveCount(22);
  await page.evaluate(() => document.fonts.ready);
  for (const width of ['138px', '260px', '900px']) {
    await card(page).evaluateAll(
      (cards, size) => cards.forEach((each) => (each.style.width = size)),
      width,
    );
    for (const each of await card(page).all()) expect(await clippedTexts(each)).toEqual([]);
  }
});
