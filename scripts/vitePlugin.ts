import { dirname, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { formatDiagnostic } from '../src/pack/diagnostic.ts';
import { compileSite, type CompiledSite } from '../src/pack/site/compileSite.ts';
import { fillPage } from '../src/pack/site/fillPage.ts';
import { sendFile } from './sendFile.ts';

/** Adds the quizzes of a `site.json` to the shell, in Vite's dev server and in its build. */
export function quizzes(siteFile: string): Plugin {
  let compiling: Promise<CompiledSite> | undefined;
  let isRelease = false;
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
    transformIndexHtml: async (shell) => fillPage(shell, await compile()),
    async generateBundle() {
      for (const [fileName, source] of (await compile()).files) {
        this.emitFile({ type: 'asset', fileName, source });
      }
    },
    configureServer({ watcher, middlewares, ws }) {
      watcher.on('all', (_, path) => {
        if (!path.startsWith(resolve(dirname(siteFile)))) return;
        compiling = undefined;
        ws.send({ type: 'full-reload' });
      });
      middlewares.use((request, response, next) => {
        compile().then(
          ({ files }) => sendFile(files, request, response) || next(),
          () => next(),
        );
      });
    },
  };
}
