import { traitsQuiz } from '../test/support/traitsQuiz.ts';
import { expectAccessible } from './support/checks.ts';
import { expect, siteFrom, test } from './support/fixtures.ts';
import { cardShape, dialogPicture, shapeOf } from './support/pictures.ts';
import { heading } from './support/playing.ts';
import { writeQuiz } from './support/settings.ts';

test.use({ isTabShared: true });

test('a traits quiz ends in a report that is kept, exported, linked and put in a party', async ({
  page,
  host,
}) => {
  host.deploy(await siteFrom([writeQuiz('habits', traitsQuiz)]));
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('#/quiz');
  for (const { prompt } of traitsQuiz.questions) {
    await expect(heading(page)).toHaveText(prompt);
    await page.getByRole('radio', { name: 'Always' }).click();
  }
  await expect(heading(page)).toHaveText('High Order');
  await page.reload();
  await expect(page.getByRole('list', { name: 'Facets of Order' })).toContainText(
    'It shows every day.',
  );
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Copy link' }).click();
  await expect(page.getByRole('button', { name: 'Link copied' })).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.getByRole('button', { name: 'Download card' }).click();
  expect(await shapeOf(await dialogPicture(page))).toEqual(cardShape);

  await page.goto(link);
  await expect(page.getByRole('heading', { name: 'Their traits' })).toBeVisible();
  await page.getByRole('link', { name: 'Compare with friends' }).click();
  await expect(page.getByText('Your scores are all the same.')).toBeVisible();
});
