import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mock } from 'node:test';
import { pathToFileURL } from 'node:url';
import sharp from 'sharp';
import { runCommand } from '../scripts/runCommand.ts';
import { readFolder } from '../src/node/disk/readFolder.ts';
import { expect, test } from './support/fixtures.ts';
import { card, heading, options } from './support/playing.ts';

test.use({ isTabShared: true });

test('`build` makes a playable site of three bare files, with stand-ins for missing art', async ({
  page,
  host,
}) => {
  const [folder, out] = [test.info().outputPath('tides'), test.info().outputPath('site')];
  mkdirSync(join(folder, 'assets', 'scenes'), { recursive: true });
  const files = {
    dimensions: ['sea', 'sky'].map((id) => ({ id, label: id, left: 'less', right: 'more' })),
    questions: ['own.png', 'lost.png'].map((image, id) => ({
      id,
      image: `scenes/${image}`,
      prompt: `Prompt ${id}`,
      options: [
        { text: 'Dive', weights: { sea: 15 } },
        { text: 'Soar', weights: { sky: 15 } },
      ],
    })),
    results: [
      {
        id: 1,
        title: 'Seal',
        classSprite: 'lost.png',
        conditions: [{ type: 'top_is', dim: 'sea' }],
      },
      { id: 2, title: 'Gull', conditions: [{ type: 'top_is', dim: 'sky' }] },
    ],
  };
  for (const [name, list] of Object.entries(files))
    writeFileSync(join(folder, `${name}.json`), JSON.stringify(list));
  await sharp({ create: { width: 4000, height: 2000, channels: 3, background: 'teal' } }).toFile(
    join(folder, 'assets', 'scenes', 'own.png'),
  );
  const printing = mock.method(console, 'error', () => undefined);
  await runCommand(['build', folder, '--out', out]).finally(() => printing.mock.restore());
  expect(process.exitCode).toBeUndefined();
  host.deploy(await readFolder(out));

  await page.goto(pathToFileURL(join(out, 'index.html')).href);
  await expect(page.getByText('Upload its whole folder to a web host')).toBeVisible();
  await expect(page.getByText('Try again')).toBeHidden();

  await page.goto('');
  await page.getByRole('button', { name: 'Open the door' }).click();
  const scene = page.locator('img[data-current="true"]');
  for (const [index, type] of [/\.webp$/, /\.svg$/].entries()) {
    await expect(heading(page)).toHaveText(`Prompt ${index}`);
    await expect(scene).toHaveAttribute('src', type);
    await expect(scene).toHaveJSProperty('naturalWidth', 1200);
    await options(page).last().click();
  }
  await expect(card(page)).toHaveAccessibleName('Card: Gull, sea 0, sky 20');
  await expect(card(page).locator('.card-art')).toHaveJSProperty('naturalWidth', 780);
});
