import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { temporaryFolder } from '../../../test/support/quizFolder.ts';
import { cachedBuild } from './cachedBuild.ts';

const sources = [
  ...['data/site.json', 'public/icon.svg', 'scripts/vite/plugin.ts', 'src/site/main.tsx'],
  ...['index.html', 'package-lock.json', 'tailwind.config.js', 'tsconfig.json', 'vite.config.ts'],
];

it('builds again only after a source changes or the cache is damaged', async () => {
  const checkout = temporaryFolder(Object.fromEntries(sources.map((path) => [path, 'old'])));
  let builds = 0;
  const build = async () => new Map([['count', Buffer.from(String(++builds))]]);
  const count = async () => Number((await cachedBuild(checkout, 'site', build)).get('count'));

  expect(await count()).toBe(1);
  writeFileSync(join(checkout, 'src/site/main.test.ts'), 'new');
  expect(await count()).toBe(1);
  for (const [index, path] of sources.entries()) {
    writeFileSync(join(checkout, path), 'new');
    expect(await count(), path).toBe(index + 2);
  }
  renameSync(join(checkout, 'public/icon.svg'), join(checkout, 'public/logo.svg'));
  expect(await count()).toBe(sources.length + 2);
  writeFileSync(join(checkout, 'node_modules/.cache/oathglass/site'), 'damaged');
  expect(await count()).toBe(sources.length + 3);
});
