import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { temporaryFolder } from '../../../test/support/quizFolder.ts';
import { readFolder } from './readFolder.ts';
import { writeSite } from './writeSite.ts';

const write = (out: string, files: Record<string, string>) =>
  writeSite(new Map(Object.entries(files)), out);

async function contentsOf(out: string): Promise<Record<string, string>> {
  const files = [...(await readFolder(out))].filter(([path]) => path !== '.oathglass-build.json');
  return Object.fromEntries(files.map(([path, content]) => [path, String(content)]));
}

describe('writing a site', () => {
  it('replaces its own files and removes its stale ones, leaving all others', async () => {
    const out = temporaryFolder({ CNAME: 'mine', 'art/mine.svg': 'mine' });
    await write(out, { 'index.html': 'old', 'art/old.svg': 'old', 'gone/deep/old.js': 'old' });
    await write(out, { 'index.html': 'new' });
    expect(await contentsOf(out)).toEqual({
      CNAME: 'mine',
      'art/mine.svg': 'mine',
      'index.html': 'new',
    });
    expect(existsSync(join(out, 'gone'))).toBe(false);
  });

  it('refuses, before writing anything, to overwrite a file that it did not write', async () => {
    const out = temporaryFolder({ 'index.html': 'mine' });
    await expect(write(out, { 'a.js': 'new', 'index.html': 'new' })).rejects.toThrow(
      /not written by/,
    );
    expect(await contentsOf(out)).toEqual({ 'index.html': 'mine' });
  });

  it.each([
    ['index.html/mine.txt', '', /index\.html is in the way of a file/],
    ['art', '', /art is in the way of a folder/],
    ['dist', 'dist', /dist is in the way of a folder/],
  ])('names %s as an obstacle, before writing anything', async (mine, below, message) => {
    const out = temporaryFolder({ [mine]: 'mine' });
    const files = { 'a.js': 'new', 'art/deep/a.svg': 'new', 'index.html': 'new' };
    await expect(write(join(out, below), files)).rejects.toThrow(message);
    expect(await contentsOf(out)).toEqual({ [mine]: 'mine' });
  });

  it('neither overwrites nor removes a file of its own that has been edited', async () => {
    const out = temporaryFolder();
    await write(out, { 'a.js': 'old' });
    writeFileSync(join(out, 'a.js'), 'edited');
    await expect(write(out, { 'a.js': 'new' })).rejects.toThrow(/edited since/);
    await write(out, {});
    expect(await contentsOf(out)).toEqual({ 'a.js': 'edited' });
  });

  it('removes nothing outside its folder, whatever the record of the last build says', async () => {
    const parent = temporaryFolder();
    await write(join(parent, 'out'), { '../beside.txt': 'kept' });
    await write(join(parent, 'out'), {});
    expect(existsSync(join(parent, 'beside.txt'))).toBe(true);
  });
});
