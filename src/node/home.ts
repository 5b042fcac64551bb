import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Whether this runs from TypeScript in a checkout, and not from the installed package's `lib/`. */
export const isCheckout: boolean = import.meta.url.endsWith('.ts');

/** The folder that holds this package's `package.json`. */
export const home: string = fileURLToPath(
  new URL(isCheckout ? '../..' : '../../..', import.meta.url),
);

/** The folders named; with none, the `data/site.json` here, or else the bundled one. */
export function siteSource(folders: string[]): string[] | string {
  if (folders.length > 0) return folders;
  const siteFile = join('data', 'site.json');
  return existsSync(siteFile) ? siteFile : join(home, siteFile);
}
