import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readFolder } from '../../src/node/disk/readFolder.ts';
import { expect, test } from '../support/fixtures.ts';
import { card, heading, options, anyPromptOf } from '../support/playing.ts';
import { installedPackage, oathglass } from '../support/tarball.ts';

test('the installed tarball starts a quiz and builds a site that plays', async ({ page, host }) => {
  test.slow();
  const { project } = await installedPackage();
  for (const tool of ['vite', 'react', 'tsx', 'typescript']) {
    expect(existsSync(join(project, 'node_modules', tool)), tool).toBe(false);
  }

  expect((await oathglass('init', 'familiars')).stderr).toContain('npx oathglass dev familiars');
  const quiz = join(project, 'familiars');
  const { $schema, questions } = JSON.parse(readFileSync(join(quiz, 'questions.json'), 'utf8'));
  expect($schema).toBe('../node_modules/oathglass/schemas/questions.schema.json');
  expect(existsSync(join(quiz, $schema))).toBe(true);

  // The list of commands loads every one of them, and so every library that they import.
  expect((await oathglass('--help')).stdout).toContain('split');
  const { stderr } = await oathglass('build', 'familiars', '--out', 'familiars-site');
  expect(stderr).not.toContain(': warning:');
  host.deploy(await readFolder(join(project, 'familiars-site')));

  await page.goto('');
  await page.getByRole('button', { name: 'Open the door' }).click();
  for (const question of questions) {
    await expect(heading(page)).toHaveText(anyPromptOf(question));
    const witty = question.options.findIndex(({ weights }) => weights.wit);
    await options(page).nth(witty).click();
  }
  await expect(card(page)).toHaveAccessibleName(/^Card: Owl/);
  await expect(card(page).locator('img').first()).toHaveJSProperty('naturalWidth', 780);
});
