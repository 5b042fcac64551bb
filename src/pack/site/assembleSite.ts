import type { Files } from '../pictures/ArtFiles.ts';
import type { CompiledSite } from './compileSite.ts';
import { fillPage } from './fillPage.ts';
import { workerScript } from './offlineFiles.ts';
import { paintLanding } from './paintLanding.ts';

/** Every file of a site. The page and the worker come last, so what they name is written first. */
export function assembleSite(shell: Files, site: CompiledSite): Files {
  const files: Files = new Map([...shell, ...site.files]);
  const take = (path: string): string => {
    const content = String(files.get(path));
    files.delete(path);
    return content;
  };
  const page = take('index.html');
  const worker = take('parts/worker.js');
  const inlined = {
    boot: take('parts/boot.js'),
    styles: take(
      [...shell.keys()].find((path) => /^assets\/site-.*\.css$/.test(path)) ?? '',
    ).replaceAll('url(./', 'url(assets/'),
    landing: paintLanding(take('parts/prerender.js'), site),
  };
  files.set('index.html', fillPage(page, site, inlined));
  return site.manifest.isOffline ? files.set('sw.js', workerScript(worker, files, site)) : files;
}
