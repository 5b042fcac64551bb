// Puts the browser code into the package. It goes through the checkout's cache, so tests reuse it.
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { home } from '../src/node/home.ts';
import { loadBuild } from '../src/node/loadBuild.ts';

await Promise.all(
  (['shell', 'review'] as const).map(async (mode) => {
    for (const [name, content] of await loadBuild(mode)) {
      const path = join(home, 'lib', mode, name);
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, content);
    }
  }),
);
