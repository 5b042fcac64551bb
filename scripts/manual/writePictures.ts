import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { home } from '../../src/node/home.ts';
import { drawSheet } from './drawSheet.ts';
import { photographMaker } from './photographMaker.ts';
import { describeSheet, recipeSheets } from './recipeSheets.ts';

// Draws the manual's pictures of recipe names, and prints the Markdown that shows each.
for (const sheet of recipeSheets) {
  const path = join(home, 'docs/making/art', sheet.file);
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, await drawSheet(sheet));
  console.log(`![${describeSheet(sheet)}](${sheet.file})`);
}

// The README shows this one.
await writeFile(join(home, 'docs/maker.webp'), await photographMaker());
