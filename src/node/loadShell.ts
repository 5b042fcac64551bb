import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Files } from '../format/files.ts';
import { home, isCheckout } from './home.ts';
import { cachedBuild } from './disk/cachedBuild.ts';
import { readFolder } from './disk/readFolder.ts';

async function buildShell(): Promise<Files> {
  const folder = await mkdtemp(join(tmpdir(), 'oathglass-shell-'));
  try {
    const vite = join(home, 'node_modules', 'vite', 'bin', 'vite.js');
    await promisify(execFile)(
      process.execPath,
      [vite, 'build', '--mode', 'shell', '--outDir', folder],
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

/** The site without any quiz. The package ships it built; a checkout builds it from the source. */
export function loadShell(): Promise<Files> {
  return isCheckout
    ? cachedBuild(home, 'shell', buildShell)
    : readFolder(join(home, 'lib', 'shell'));
}
