import { expectAccessible, expectNothingSideways } from './support/checks.ts';
import { expect, siteFrom, test } from './support/fixtures.ts';
import { cardShape, dialogPicture, shapeOf } from './support/pictures.ts';
import { card, heading, options } from './support/playing.ts';
import { writeQuiz } from './support/settings.ts';

const fruit = (ui) =>
  writeQuiz('fruit', {
    quiz: { title: 'Which fruit are you?', matching: 'votes' },
    ui,
    questions: [
      {
        id: 'taste',
        prompt: 'Sweet or sharp?',
        options: [
          { text: 'Sweet', result: 'pear' },
          { text: 'Sharp', result: 'lemon' },
        ],
      },
    ],
    results: [
      { id: 'pear', title: 'Pear', colour: '#336699' },
      { id: 'lemon', title: 'Lemon', emoji: '🍋' },
    ],
  });

test('a plain quiz is its own from landing page to card, and credits only what it draws', async ({
  page,
  host,
}) => {
  const files = await siteFrom([fruit({})]);
  expect(files.get('icon.svg')).toContain('#336699');
  expect(files.get('index.html')).toContain('[data-art=plain]');
  host.deploy(files);
  await page.goto('');
  await expect(page.getByRole('contentinfo')).toHaveText('Emoji from Twemoji, CC BY 4.0');
  await expectNothingSideways(page);
  await page.getByRole('button', { name: 'Start' }).click();
  await options(page).last().click();
  await expect(card(page)).toContainText('Twemoji');
  await page.getByRole('button', { name: 'Download card' }).click();
  expect(await shapeOf(await dialogPicture(page))).toEqual(cardShape);

  await page.goto('#/card/pear');
  await expect(card(page).locator('.card-face')).toHaveCSS('background-color', 'rgb(51, 102, 153)');
  await expect(card(page)).not.toContainText('CC BY');
  await expectAccessible(page);
});

test('pages that the author turned off have no link and no route', async ({ page, host }) => {
  host.deploy(await siteFrom([fruit({ show: { party: false, gallery: false } })]));
  const ways = page.locator('a:is([href*="/card"], [href*="/party"], [href*="/dimensions"])');
  await page.goto('r/fruit/pear/');
  await expect(heading(page)).toHaveText('Which fruit are you?');
  await expect(ways).toHaveCount(0);
  for (const route of ['cards', 'card/pear', 'party']) {
    await page.goto('#/result?seed=1');
    await expect(card(page)).toBeVisible();
    await expect(ways).toHaveCount(0);
    await page.goto(`#/${route}`);
    await expect(heading(page)).toHaveText('Page not found');
  }
});
