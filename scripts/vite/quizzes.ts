import { rm } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { formatDiagnostic } from '../../src/compile/diagnostic.ts';
import { assembleSite } from '../../src/publish/website/assembleSite.ts';
import { compileSite } from '../../src/node/compileSite.ts';
import type { CompiledSite } from '../../src/publish/website/CompiledSite.ts';
import { fillPage } from '../../src/publish/website/fillPage.ts';
import { readFolder } from '../../src/node/disk/readFolder.ts';
import { readSite } from '../../src/node/disk/readSite.ts';
import type { Files } from '../../src/format/files.ts';
import { loadSiteMaker } from '../../src/node/makerSite/loadMaker.ts';
import { makerRoute } from '../../src/node/makerSite/makerRoute.ts';
import { sendFile } from '../../src/node/http/sendFile.ts';
import { writeSite } from '../../src/node/disk/writeSite.ts';
import { buildPart } from './shellParts.ts';
import { nodePlatform } from '../../src/node/platform/nodePlatform.ts';

/** Adds the quizzes of a `site.json` to the shell, in Vite's dev server and in its build. */
export function quizzes(siteFile: string): Plugin {
  let compiling: Promise<CompiledSite> | undefined;
  let isRelease = false;
  let giveShell: (shell: Files) => void = () => undefined;
  let maker: Promise<Files> | undefined;
  const compile = (): Promise<CompiledSite> =>
    (compiling ??= compileSite(siteFile, { isRelease }).then(({ site, diagnostics }) => {
      const report = diagnostics.map(formatDiagnostic).join('\n');
      if (!site) throw Object.assign(new Error(report), { stack: '' });
      if (report) console.warn(report);
      return site;
    }));

  return {
    name: 'oathglass',
    configResolved({ command }) {
      isRelease = command === 'build';
    },
    buildStart() {
      if (!isRelease || !readSite(siteFile, [])?.hasMaker) return;
      // It is built beside the shell. A failure is reported when its files are wanted.
      maker = loadSiteMaker(new Promise((resolve) => (giveShell = resolve)));
      maker.catch(() => undefined);
    },
    transformIndexHtml: async (shell, { server }) =>
      server ? fillPage(shell, await compile(), { boot: await buildPart('boot') }) : shell,
    async writeBundle({ dir = '' }) {
      const shell = await readFolder(dir);
      giveShell(shell);
      const site = assembleSite(shell, await compile(), nodePlatform);
      const files = new Map([...((await maker) ?? []), ...site]);
      await rm(join(dir, 'parts'), { recursive: true });
      for (const path of shell.keys()) await rm(join(dir, path), { force: true });
      await writeSite(files, dir);
    },
    configureServer({ watcher, middlewares, ws }) {
      watcher.on('all', (_, path) => {
        if (!path.startsWith(resolve(dirname(siteFile)))) return;
        compiling = undefined;
        ws.send({ type: 'full-reload' });
      });
      const sendMaker = makerRoute();
      middlewares.use((request, response, next) => {
        compile().then(
          ({ files, manifest }) =>
            (manifest.hasMaker && sendMaker(request, response)) ||
            sendFile(files, request, response) ||
            next(),
          () => next(),
        );
      });
    },
  };
}
