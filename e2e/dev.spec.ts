import { cpSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { devServer } from '../src/node/dev/devServer.ts';
import { readFolder } from '../src/node/disk/readFolder.ts';
import { expect, test } from './support/fixtures.ts';
import { heading } from './support/playing.ts';

test.use({ isTabShared: true });

test('`dev` starts on a broken quiz, recovers, and follows edits and new files', async ({
  page,
}) => {
  const folder = test.info().outputPath('familiars');
  cpSync('data/templates/rules', folder, { recursive: true });
  const file = join(folder, 'questions.json');
  const sound = readFileSync(file, 'utf8');
  const saveAtomically = (text: string) => {
    writeFileSync(`${file}.tmp`, text);
    renameSync(`${file}.tmp`, file);
  };
  saveAtomically(sound.replace('"nerve"', '"<b>nerve"'));

  const shell = await readFolder(join(process.env.OATHGLASS_BUILDS, 'shell'));
  const server = await devServer({ shell, source: [folder], port: 0 });
  const panel = page.getByRole('complementary', { name: 'Diagnostics' });
  const blocked = [];
  page.on('console', (line) => /Content.Security/.test(line.text()) && blocked.push(line.text()));
  try {
    await page.goto(`${server.url}#/quiz`);
    await expect(panel).toContainText(
      /questions\.json:\d+:\d+: error: unknown dimension `<b>nerve`/,
    );

    saveAtomically(sound);
    await expect(heading(page)).toHaveText(/^The gate is shut/);
    await expect(panel).toHaveCount(0);

    saveAtomically(
      sound.replace('"prompt": "The gate', '"image": "door.svg", "prompt": "The door'),
    );
    await expect(heading(page)).toHaveText(/^The door is shut/);
    await expect(panel).toContainText('warning: the picture `door.svg` is missing');

    mkdirSync(join(folder, 'assets', 'scenes'), { recursive: true });
    cpSync('public/icon.svg', join(folder, 'assets', 'scenes', 'door.svg'));
    await expect(page.locator('img[data-current="true"]')).toHaveAttribute('src', /\.webp$/);
    await expect(panel).toHaveCount(0);
    expect(blocked).toEqual([]);
  } finally {
    await server.close();
  }
});
