import { fileURLToPath } from 'node:url';
import { normalizePath, type Plugin } from 'vite';
import * as names from '../../src/art/names.ts';

const fetchedSets = fileURLToPath(
  new URL('../../src/maker/platform/shapeSets.ts', import.meta.url),
);

/**
 * Keeps art out of the maker's first download. The names that recipes may use are written out as
 * plain lists, with no drawing behind them, and icons and emoji are fetched in pieces.
 */
export function artOnDemand(): Plugin {
  return {
    name: 'oathglass-art',
    enforce: 'pre',
    resolveId: {
      filter: { id: /\/shapeSets\.ts$/ },
      handler: () => normalizePath(fetchedSets),
    },
    load: {
      filter: { id: /\/src\/art\/names\.ts$/ },
      handler: () =>
        Object.entries(names)
          .map(([name, list]) => `export const ${name} = ${JSON.stringify(list)};`)
          .join('\n'),
    },
  };
}
