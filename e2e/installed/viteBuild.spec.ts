import { createHash } from 'node:crypto';
import { readFolder } from '../../src/node/disk/readFolder.ts';
import { built, expect, test } from '../support/fixtures.ts';
import { npm } from '../support/tarball.ts';

const digests = (files) =>
  Object.fromEntries(
    [...files].map(([path, content]) => [path, createHash('sha256').update(content).digest('hex')]),
  );

test('`npm run build` writes the very files that the browser tests are run on', async () => {
  const out = test.info().outputPath('dist');
  await npm('.', 'run', 'build', '--', '--outDir', out);
  expect(digests(await readFolder(out))).toEqual(digests(await built('production')));
});
