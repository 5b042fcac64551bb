import { readdirSync } from 'node:fs';
import { exportCards } from '../src/node/browser/exportCards.ts';
import { findBrowser } from '../src/node/browser/findBrowser.ts';
import { built, expect, test } from './support/fixtures.ts';

test('no card is exported if one of its fonts is missing', async () => {
  const files = new Map(
    [...(await built('production'))].filter(([path]) => !/garamond.*woff2$/.test(path)),
  );
  const [ids, out] = [['class_paladin'], test.info().outputPath('cards')];
  const job = { files, browser: await findBrowser(), ids, known: ids, locale: 'en', out };
  await expect(exportCards(job)).rejects.toThrow('The font EB Garamond did not load');
  expect(readdirSync(out)).toEqual([]);
});
