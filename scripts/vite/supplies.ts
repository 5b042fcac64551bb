import type { Plugin } from 'vite';
import type { Files } from '../../src/format/files.ts';
import { sendFile } from '../../src/node/http/sendFile.ts';
import { makerSupplies } from '../../src/node/makerSite/makerSupplies.ts';

/** Serves the maker's supplies in Vite's dev server. Each is made when it is first asked for. */
export function serveSupplies(): Plugin {
  return {
    name: 'oathglass-supplies',
    configureServer({ middlewares }) {
      for (const [folder, make] of Object.entries(makerSupplies)) {
        let making: Promise<Files> | undefined;
        middlewares.use((request, response, next) => {
          // The code that fetches them has a folder of the same name.
          const [path = ''] = (request.url ?? '').split('?');
          if (!path.startsWith(`/${folder}/`) || path.endsWith('.ts')) return next();
          (making ??= make()).then((files) => sendFile(files, request, response) || next(), next);
        });
      }
    },
  };
}
