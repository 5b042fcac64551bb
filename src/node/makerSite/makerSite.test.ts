import { once } from 'node:events';
import { get } from 'node:http';
import { expect, it, onTestFinished } from 'vitest';
import { packFiles, unpackFiles } from '../../compile/files/packedFiles.ts';
import { bundledPaths } from '../../format/bundled.ts';
import { readFolder } from '../disk/readFolder.ts';
import { templates } from '../init/copyTemplate.ts';
import { makerServer } from './makerServer.ts';
import { makerSupplies } from './makerSupplies.ts';

it('bundles every template and quiz with a picture, whole but for its `$schema` lines', async () => {
  const files = await makerSupplies.bundled();
  const list = JSON.parse(files.get(bundledPaths.list));
  expect(list.templates.map(({ name }) => name)).toEqual(templates.toSorted());
  expect(list.quizzes.map(({ name }) => name)).toEqual(['classes', 'ship', 'healer']);
  for (const entry of [...list.templates, ...list.quizzes]) {
    const { name, picture } = entry;
    expect(files.get(picture).length).toBeGreaterThan(100);
    const bundled = unpackFiles(JSON.parse(files.get(bundledPaths.quiz(name))));
    const source = await readFolder(
      `data/${list.quizzes.includes(entry) ? '' : 'templates/'}${name}`,
    );
    expect(bundled.size).toBe(source.size);
    for (const [path, content] of source) {
      const lines = String(content).split('\n');
      expect(bundled.get(path)).toBe(
        lines.filter((line) => !line.includes('"$schema"')).join('\n'),
      );
    }
  }
  for (const { address } of list.sheets) expect(files.has(address)).toBe(true);
});

it('packs bytes as they are', () => {
  const files = new Map([['font.woff2', Uint8Array.from({ length: 256 }, (_, byte) => byte)]]);
  expect(unpackFiles(JSON.parse(JSON.stringify(packFiles(files))))).toEqual(files);
});

it('serves the maker on loopback, and answers only to its own name', async () => {
  const { url, close } = await makerServer(new Map([['index.html', 'The maker']]), 0);
  onTestFinished(close);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await (await fetch(url)).text()).toBe('The maker');
  expect((await fetch(`${url}package.json`)).status).toBe(404);
  const [response] = await once(get(url, { headers: { host: 'other.test' } }), 'response');
  expect(response.resume().statusCode).toBe(403);
});
