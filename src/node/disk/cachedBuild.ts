import { createHash } from 'node:crypto';
import { mkdir, readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import writeFileAtomic from 'write-file-atomic';
import type { Files } from '../../format/files.ts';
import { readFolder } from './readFolder.ts';

const sourceFolders = ['data', 'public', 'scripts', 'src'];
const sourceFiles = [
  'index.html',
  'package-lock.json',
  'tailwind.config.js',
  'tsconfig.json',
  'vite.config.ts',
];

async function digestOfSources(checkout: string): Promise<string> {
  const sources: Files = new Map();
  for (const name of sourceFiles) sources.set(name, await readFile(join(checkout, name)));
  for (const folder of sourceFolders) {
    for (const [path, content] of await readFolder(join(checkout, folder))) {
      if (!/\.test\.tsx?$/.test(path)) sources.set(`${folder}/${path}`, content);
    }
  }
  const hash = createHash('sha256').update(process.version);
  for (const [path, content] of [...sources].sort(([a], [b]) => (a < b ? -1 : 1)))
    hash.update(`${path}\0${content.length}\0`).update(content);
  return hash.digest('hex');
}

/** What `build` gave when it last ran under this name, unless a source of the checkout has changed. */
export async function cachedBuild(
  checkout: string,
  name: string,
  build: () => Promise<Files>,
): Promise<Files> {
  const file = join(checkout, 'node_modules', '.cache', 'oathglass', name);
  const digest = await digestOfSources(checkout);
  const last = await readFile(file)
    .then((bytes) => deserialize(bytes) as { digest: string; files: Files })
    .catch(() => undefined);
  if (last?.digest === digest) return last.files;
  const files = await build();
  await mkdir(dirname(file), { recursive: true });
  await writeFileAtomic(file, serialize({ digest, files }));
  return files;
}
