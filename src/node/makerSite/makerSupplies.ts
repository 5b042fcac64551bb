import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { packFiles } from '../../compile/files/packedFiles.ts';
import { bundledPaths } from '../../format/bundled.ts';
import type { Files } from '../../format/files.ts';
import { shippedBuild } from '../loadBuild.ts';
import { loadShell } from '../loadShell.ts';
import { bundledFiles } from './bundledFiles.ts';

/** The packages of `@iconify-json` that art is drawn from. */
export const iconSets: string[] = ['game-icons', 'twemoji'];

/** Where the maker's code imports an icon set from, relative to its page. */
export const iconSetPath = (name: string): string => `icons/${name}.js`;

async function iconModule(name: string): Promise<[string, Uint8Array]> {
  const file = createRequire(import.meta.url).resolve(`@iconify-json/${name}/icons.json`);
  return [iconSetPath(name), Buffer.concat([Buffer.from('export default '), await readFile(file)])];
}

/**
 * What the maker fetches when it is wanted, by its folder. None of it is in the maker's build, so
 * the package ships no second copy of the shell or of the icon sets.
 */
export const makerSupplies = {
  bundled: (): Promise<Files> => shippedBuild('bundled', bundledFiles, ['src/maker']),
  icons: async (): Promise<Files> => new Map(await Promise.all(iconSets.map(iconModule))),
  shell: async (shell: Files | Promise<Files> = loadShell()): Promise<Files> =>
    new Map([[bundledPaths.shell, JSON.stringify(packFiles(await shell))]]),
};
