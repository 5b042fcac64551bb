import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Files } from '../format/files.ts';
import { home, isCheckout } from './home.ts';
import { cachedBuild } from './disk/cachedBuild.ts';
import { readFolder } from './disk/readFolder.ts';

/** A mode of `vite.config.ts`: the site without any quiz, or the reviewer's page. */
type Mode = 'shell' | 'review';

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

/** Some browser code. The package ships it built; a checkout builds it from the source. */
export function loadBuild(mode: Mode): Promise<Files> {
  return isCheckout
    ? cachedBuild(home, mode, () => build(mode))
    : readFolder(join(home, 'lib', mode));
}
