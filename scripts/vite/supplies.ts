import type { Plugin } from 'vite';
import type { Files } from '../../src/format/files.ts';
import { sendFile } from '../../src/node/http/sendFile.ts';
import { iconSetPath, iconSets, makerSupplies } from '../../src/node/makerSite/makerSupplies.ts';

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

/** Keeps the icon sets out of a build, which imports them from among the supplies instead. */
export function suppliedIcons(): Plugin {
  const prefix = '\0icon-set:';
  const addressOf = (name: string): string => `../${iconSetPath(name)}`;
  return {
    name: 'oathglass-icons',
    apply: 'build',
    enforce: 'pre',
    resolveId: {
      filter: { id: /icons(\.json|\/)/ },
      handler(id, importer = '') {
        if (importer.startsWith(prefix)) return { id, external: 'absolute' };
        const name = iconSets.find(
          (each) =>
            id === `@iconify-json/${each}/icons.json` ||
            (id === './icons.json' && importer.includes(`/@iconify-json/${each}/`)),
        );
        return name && prefix + name;
      },
    },
    load: {
      filter: { id: new RegExp(`^${prefix}`) },
      handler: (id) => `export { default } from '${addressOf(id.slice(prefix.length))}';`,
    },
  };
}
