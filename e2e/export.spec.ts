import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from './support/fixtures.ts';
import { cardRegions, cardShape, dialogPicture, difference, shapeOf } from './support/pictures.ts';
import { oathglass } from './support/tarball.ts';

test('the installed package exports the same card that the site makes', async ({ page }) => {
  test.slow();
  const [quiz, out] = [resolve('data/ship'), test.info().outputPath('cards')];
  const { stderr } = await oathglass('export', quiz, '--all', '--out', out);
  expect(stderr).toContain('16/16');
  const files = readdirSync(out).map((name) => readFileSync(join(out, name)));
  expect(new Set(files.map((file) => file.toString('base64'))).size).toBe(16);
  for (const file of files) expect(await shapeOf(file)).toEqual(cardShape);

  await page.goto('#/q/ship/card/TAPW');
  await page.getByRole('button', { name: 'Download card' }).click();
  const fromSite = await dialogPicture(page);
  for (const region of Object.values(cardRegions)) {
    expect(await difference(readFileSync(join(out, 'TAPW.png')), fromSite, region)).toBeLessThan(
      0.01,
    );
  }
});
