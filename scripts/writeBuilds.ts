// Puts the browser code into the package. It goes through the checkout's cache, so tests reuse it.
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { home } from '../src/node/home.ts';
import { loadBuild } from '../src/node/loadBuild.ts';
import { makerSupplies } from '../src/node/makerSite/makerSupplies.ts';

const builds = {
  shell: loadBuild('shell'),
  review: loadBuild('review'),
  maker: loadBuild('maker'),
  bundled: makerSupplies.bundled(),
};

await Promise.all(
  Object.entries(builds).map(async ([folder, files]) => {
    for (const [name, content] of await files) {
      const path = join(home, 'lib', folder, name);
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, content);
    }
  }),
);
