import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Files } from '../format/files.ts';
import { home, isCheckout } from './home.ts';
import { cachedBuild } from './disk/cachedBuild.ts';
import { readFolder } from './disk/readFolder.ts';

/**
 * The modes of `vite.config.ts`, each with the folders that it does not read: the site without any
 * quiz, the reviewer's page, and the maker's pages.
 */
const unreadBy = {
  shell: ['data', 'src/maker'],
  review: ['data', 'src/maker'],
  maker: ['data'],
};
type Mode = keyof typeof unreadBy;

async function build(mode: Mode): Promise<Files> {
  const folder = await mkdtemp(join(tmpdir(), `oathglass-${mode}-`));
  try {
    const vite = join(home, 'node_modules', 'vite', 'bin', 'vite.js');
    await promisify(execFile)(
      process.execPath,
      [vite, 'build', '--mode', mode, '--outDir', folder],
      {
        cwd: home,
        env: { ...process.env, NODE_ENV: 'production' },
      },
    );
    return await readFolder(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Files that the package ships in `lib/<name>`, and that a checkout makes from the source. */
export function shippedBuild(
  name: string,
  make: () => Promise<Files>,
  unread: string[],
): Promise<Files> {
  return isCheckout ? cachedBuild(home, name, make, unread) : readFolder(join(home, 'lib', name));
}

/** Some browser code. */
export function loadBuild(mode: Mode): Promise<Files> {
  return shippedBuild(mode, () => build(mode), unreadBy[mode]);
}
