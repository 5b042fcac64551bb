import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { describeSheet, recipeSheets } from '../../scripts/manual/recipeSheets.ts';
import { characterRecipe } from '../../src/art/character/recipe.ts';
import { sceneRecipe } from '../../src/art/scene/recipe.ts';
import { windowRecipe } from '../../src/art/window/recipe.ts';

const folder = 'docs/making/art';

test.each([
  ['windows.md', windowRecipe],
  ['scenes.md', sceneRecipe],
  ['characters.md', characterRecipe],
])('the sheets of %s have every list of names in its recipe', (page, recipe) => {
  const lists = JSON.stringify(z.toJSONSchema(recipe, { io: 'input' })).match(/"enum":\[.*?\]/g);
  const drawn = recipeSheets
    .filter((sheet) => sheet.page === page)
    .map(({ names }) => `"enum":${JSON.stringify(names)}`);
  expect(drawn).toEqual(expect.arrayContaining(lists ?? ['some list']));
});

test('every sheet is up to date and on its page, or else run `npm run docs:pictures`', () => {
  for (const sheet of recipeSheets) {
    const description = describeSheet(sheet);
    const picture = readFileSync(join(folder, sheet.file));
    // EXIF ends a text with a zero byte.
    expect(picture.includes(`${description}\0`), `${sheet.file} shows ${description}`).toBe(true);
    const page = readFileSync(join(folder, sheet.page), 'utf8').replace(/\s+/g, ' ');
    expect(page).toContain(`![${description}](${sheet.file})`);
  }
});
