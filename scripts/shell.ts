import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Files } from '../src/pack/pictures/ArtFiles.ts';
import type { CompiledSite } from '../src/pack/site/compileSite.ts';
import { fillPage } from '../src/pack/site/fillPage.ts';
import { home, isCheckout } from './home.ts';
import { readFolder } from './readFolder.ts';

/** The site without any quiz. The package ships it built; a checkout builds it from the source. */
export async function loadShell(): Promise<Files> {
  if (!isCheckout) return readFolder(join(home, 'lib', 'shell'));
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

/** Every file of a site. The page comes last, so that what it points at is written before it. */
export function assembleSite(shell: Files, site: CompiledSite): Files {
  const files: Files = new Map([...shell, ...site.files]);
  files.delete('index.html');
  return files.set('index.html', fillPage(String(shell.get('index.html')), site));
}
