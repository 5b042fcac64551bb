import { writeToken } from '../src/site/share/token.ts';
import { expectAccessible } from './support/checks.ts';
import { expect, test } from './support/fixtures.ts';
import { outcomeOf, picks } from './support/playing.ts';

test.use({ isTabShared: true });

const member = { ...outcomeOf(picks), name: 'Ann' };
const older = {
  ...member,
  name: 'Bo',
  scores: Object.fromEntries(Object.entries(member.scores).filter(([id]) => id !== 'faith')),
};
const tokenOf = (...members) => writeToken({ quiz: 'classes', members });

test('a score that a link lacks is unknown on its page and in a party', async ({ page }) => {
  await page.goto(`#/shared?s=${tokenOf(older)}`);
  const stats = page.getByRole('region', { name: 'Their stats' });
  await expect(stats.getByRole('listitem').nth(1)).toHaveText('Faith unknown');
  await expectAccessible(page);

  await page.goto(`#/party?s=${tokenOf(member, older)}`);
  await expect(page.getByRole('img', { name: /Bo: Faith unknown$/ })).toContainText('?');
  await expect(page.getByText('has no score in Faith, so we judge without it')).toBeVisible();
});

test('a team that is tied throughout has no strength, blind spot or next hire', async ({
  page,
}) => {
  const scores = { source: 0, hierarchy: 0, investigation: 0, purpose: 0 };
  const token = writeToken({ quiz: 'ship', members: [{ result: 'COLG', scores, name: '' }] });
  await page.goto(`#/q/ship/party?s=${token}`);
  await expect(page.getByText('Everything is tied')).toBeVisible();
  await expect(page.getByRole('heading', { name: /Blind spot|Your next hire/ })).toHaveCount(0);
});

test('a party’s columns keep their ink under forced colours and in print', async ({ page }) => {
  await page.goto(`#/party?s=${tokenOf(member)}`);
  const column = page.getByRole('img', { name: /^Ann: Power/ }).locator('[style]');
  await page.emulateMedia({ forcedColors: 'active', colorScheme: 'light' });
  await expect(column).toHaveCSS('background-color', 'rgb(0, 0, 0)');
  await page.emulateMedia({ forcedColors: 'none', media: 'print' });
  await expect(column).toHaveCSS('print-color-adjust', 'exact');
});
