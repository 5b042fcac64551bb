import { expect, it } from 'vitest';
import { bytesOf, textOf } from '../../../compile/bytes.ts';
import { noteFile, syncFolder } from './syncFolder.ts';

const map = (object) => new Map(Object.entries(object));

/** A folder that the maker has read, and in which `later` was then saved by something else. */
async function folder(read, later = {}, fold = (path) => path) {
  const known = new Map();
  for (const [path, text] of map(read)) await noteFile(known, path, text);
  const held = new Map([...map({ ...read, ...later })].map(([path, text]) => [fold(path), text]));
  const touched = [];
  const disk = {
    read: async (path) => held.get(fold(path)) && bytesOf(held.get(fold(path))),
    write: async (path, bytes) => (touched.push(path), held.set(fold(path), textOf(bytes))),
    remove: async (path) => (touched.push(path), held.delete(fold(path))),
  };
  const sync = (files, mayReplace) => syncFolder(disk, known, map(files), mayReplace);
  return { sync, held, touched };
}

it('writes only what changed, and leaves alone what it never read or did not edit', async () => {
  const { sync, held, touched } = await folder({ a: '1', b: '1', c: '1' }, { b: '2', stray: 's' });
  expect(await sync({ a: '2', b: '1', d: '1' })).toEqual([]);
  expect(await sync({ a: '2', b: '1', d: '1' })).toEqual([]);
  expect(touched).toEqual(['c', 'a', 'd']);
  expect(held).toEqual(map({ a: '2', b: '2', d: '1', stray: 's' }));
});

it.each([
  ['edited', { a: '1' }, { a: 'theirs' }, { a: 'ours' }],
  ['made', {}, { a: 'theirs' }, { a: 'ours' }],
  ['removed', { a: '1' }, { a: undefined }, { a: 'ours' }],
  ['edited, and removed in the maker', { a: '1' }, { a: 'theirs' }, {}],
])('asks before replacing a file that was %s on disk', async (_, read, later, files) => {
  const { sync, held, touched } = await folder(read, later);
  expect(await sync({ ...files, z: 'new' })).toEqual(['a']);
  expect(touched).toEqual([]);
  expect(await sync({ ...files, z: 'new' }, ['a'])).toEqual([]);
  expect(held).toEqual(map({ ...files, z: 'new' }));
});

it('keeps a file renamed in letter case on a disk that ignores case', async () => {
  const { sync, held } = await folder({ 'Owl.png': 'owl' }, {}, (path) => path.toLowerCase());
  expect(await sync({ 'owl.png': 'owl' })).toEqual([]);
  expect(held).toEqual(map({ 'owl.png': 'owl' }));
});
