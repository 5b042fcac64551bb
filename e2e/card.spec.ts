import { readFileSync } from 'node:fs';

import { findToken } from '../src/site/share/token.ts';
import { clippedTexts, expectAccessible } from './support/checks.ts';
import { watchCopiedStyles } from './support/copiedStyles.ts';
import { expect, siteFrom, test } from './support/fixtures.ts';
import { cardRegions, cardShape, dialogPicture, difference, shapeOf } from './support/pictures.ts';
import { answer, card, picks, returnWith } from './support/playing.ts';
import { writeQuiz } from './support/settings.ts';

async function download(page) {
  const saved = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download card' }).click();
  return readFileSync(await (await saved).path());
}

test('the downloaded card is the player’s own, 900×1400, in real fonts, transparent outside', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1000, height: 1500 });
  await returnWith(page, picks, '#/result');
  await expect(card(page)).toBeVisible();
  const png = await download(page);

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

test('the dawn lights a border that a key uncovers, and a link carries it with the name', async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.addInitScript(() => {
    navigator.clipboard.writeText = async (text) => void (window.copied = text);
  });
  await returnWith(page, picks.slice(0, -1), '#/quiz');
  await expect(page.getByRole('progressbar')).toHaveAttribute('aria-valuenow', '20');
  // Held still, the reveal can end only by being skipped.
  await page.evaluate(() => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('.dawn-night, .dawn * { animation-play-state: paused !important }');
    document.adoptedStyleSheets = [sheet];
  });
  await answer(page, picks.slice(-1), picks.length - 1);
  await expect(page.locator('.dawn')).toBeAttached();
  await expect(async () => {
    await page.keyboard.press('Escape');
    expect(await page.locator('.dawn').count()).toBe(0);
  }).toPass({ intervals: [200] });

  const copiedLink = async () => {
    await page.getByRole('button', { name: /Copy link|Link copied/ }).click();
    return page.evaluate(() => window.copied);
  };
  expect(findToken(await copiedLink()).members[0].name).toBe('');
  const name = `<b>${'欧阳'.repeat(18)}`;
  await page.getByRole('button', { name: 'Put your name on it' }).click();
  await page.keyboard.insertText(name);
  await expect(page.locator('main .card-name')).toHaveText(name);
  expect(await clippedTexts(card(page))).toEqual([]);
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Change the name' })).toBeFocused();

  await page.reload();
  await expect(page.locator('main .card-name')).toHaveText(name);
  const border = await page.locator('main .window-border').getAttribute('src');
  const link = await copiedLink();
  await page.evaluate(() => localStorage.clear());
  await page.goto(link);
  await expect(page.locator('main .window-border')).toHaveAttribute('src', border);
  await expect(page.locator('main .card-name')).toHaveText(name);
});

test('the picture is ready before the tap, and follows a change of name or language', async ({
  page,
}) => {
  await page.addInitScript(() => {
    window.made = 0;
    const { toBlob } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.toBlob = function (done) {
      toBlob.call(this, (blob) => done(blob, window.made++));
    };
  });
  const made = () => page.evaluate(() => window.made);
  const picture = async () => {
    await page.locator('.actions .button-primary').click();
    return dialogPicture(page).finally(() => page.keyboard.press('Escape'));
  };
  let downloads = 0;
  page.on('download', () => downloads++);
  await returnWith(page, picks, '#/result');
  await expect.poll(made).toBe(1);
  await expect(page.locator('.picture-stage')).toHaveCount(0);
  expect(downloads).toBe(0);
  const nameless = await picture();
  expect(await made()).toBe(1);

  const uncopied = await watchCopiedStyles(page);
  await page.getByRole('button', { name: 'Put your name on it' }).click();
  await page.keyboard.insertText('Maud');
  const named = await picture();
  expect(await difference(named, nameless, cardRegions.art)).toBeGreaterThan(0.01);
  expect(await uncopied()).toEqual([]);

  // This time the preparation fails, which the player need not hear of.
  await page.route(/\.woff2$/, (route) => route.abort());
  await page.getByRole('combobox').selectOption('zh-CN');
  await page.waitForEvent('requestfailed', (request) => request.resourceType() === 'fetch');
  await expect(page.locator('.picture-stage')).toHaveCount(0);
  await page.unroute(/\.woff2$/);
  expect(await difference(await picture(), named, cardRegions.words)).toBeGreaterThan(0.01);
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

test('a votes card prints long names whole', async ({ page, host }) => {
  const results = ['a', 'b'].map((id) => ({
    id,
    title: `The keeper of lighthouse ${id} on the far side of the northern sea`,
  }));
  const questions = results.map(({ id }) => ({
    id,
    prompt: 'Which?',
    options: [
      { text: 'This', weights: { a: 2, b: 1 } },
      { text: 'That', weights: { a: 1, b: 2 } },
    ],
  }));
  const quiz = { quiz: { matching: 'votes' }, questions, results, ui: { art: 'glass' } };
  host.deploy(await siteFrom([writeQuiz('keepers', quiz)]));
  await page.goto('#/result?seed=1');
  await expect(card(page).locator('.stat')).toHaveCount(2);
  await expect(card(page).locator('.window-border')).toBeVisible();
  expect(await clippedTexts(card(page).locator('.card-stats'))).toEqual([]);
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
