import { createHash } from 'node:crypto';
import { readFolder } from '../../src/node/disk/readFolder.ts';
import { built, builtMaker, expect, test } from '../support/fixtures.ts';
import { npm } from '../support/tarball.ts';

/** The build's record is no part of the site, and lists pictures in the order that they were finished. */
const digests = (files) =>
  Object.fromEntries(
    [...files]
      .filter(([path]) => path !== '.oathglass-build.json')
      .map(([path, content]) => [path, createHash('sha256').update(content).digest('hex')]),
  );

test('`npm run build` writes the very files that the browser tests are run on', async () => {
  const out = test.info().outputPath('dist');
  await npm('.', 'run', 'build', '--', '--outDir', out);
  const tested = [...(await built('production')), ...(await builtMaker())];
  expect(digests(await readFolder(out))).toEqual(digests(tested));
});
