import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from '../support/fixtures.ts';
import { cardRegions, cardShape, dialogPicture, difference, shapeOf } from '../support/pictures.ts';
import { oathglass } from '../support/tarball.ts';

for (const [quiz, id, flags, count] of [
  ['classes', 'class_paladin', ['--id', 'class_paladin'], 1],
  ['ship', 'TAPW', ['--all'], 16],
]) {
  test(`the installed package exports the same ${id} card that the site makes`, async ({
    page,
  }) => {
    test.slow();
    const out = test.info().outputPath('cards');
    const { stderr } = await oathglass('export', resolve('data', quiz), ...flags, '--out', out);
    expect(stderr).toContain(`${count}/${count}`);
    const files = readdirSync(out).map((name) => readFileSync(join(out, name)));
    expect(new Set(files.map((file) => file.toString('base64'))).size).toBe(count);
    for (const file of files) expect(await shapeOf(file)).toEqual(cardShape);

    await page.goto(`#/q/${quiz}/card/${id}`);
    await page.getByRole('button', { name: 'Download card' }).click();
    const [exported, fromSite] = [readFileSync(join(out, `${id}.png`)), await dialogPicture(page)];
    for (const region of Object.values(cardRegions))
      expect(await difference(exported, fromSite, region)).toBeLessThan(0.01);
  });
}
