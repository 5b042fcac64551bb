import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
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

it('builds once for callers at the same time, and not for a folder that it does not read', async () => {
  const paths = [...sources, 'src/maker/main.tsx', 'src/makerless.ts'];
  const checkout = temporaryFolder(Object.fromEntries(paths.map((path) => [path, 'old'])));
  const build = vi.fn(async () => new Map());
  const load = () => cachedBuild(checkout, 'shell', build, ['data', 'src/maker']);

  await Promise.all([load(), load()]);
  for (const path of ['data/site.json', 'src/maker/main.tsx'])
    writeFileSync(join(checkout, path), 'new');
  await load();
  expect(build).toHaveBeenCalledTimes(1);
  writeFileSync(join(checkout, 'src/makerless.ts'), 'new');
  await load();
  expect(build).toHaveBeenCalledTimes(2);
});
