import { packFiles } from '../../compile/files/packedFiles.ts';
import { bundledPaths } from '../../format/bundled.ts';
import type { Files } from '../../format/files.ts';
import { fontFiles } from '../../publish/previews/openFont.ts';
import { cachedBuild } from '../disk/cachedBuild.ts';
import { home, isCheckout } from '../home.ts';
import { shippedBuild } from '../loadBuild.ts';
import { loadShell } from '../loadShell.ts';
import { nodePlatform } from '../platform/nodePlatform.ts';
import { bundledFiles } from './bundledFiles.ts';
import { shapeFiles } from './shapeFiles.ts';

async function fontEntry(file: string): Promise<[string, Uint8Array]> {
  return [bundledPaths.font(file), await nodePlatform.readFont(file)];
}

/**
 * What the maker fetches when it is wanted, by its folder. None of it is in the maker's build, so
 * the package ships no second copy of the shell or of the icon sets.
 */
export const makerSupplies = {
  bundled: (): Promise<Files> => shippedBuild('bundled', bundledFiles, ['src/maker']),
  fonts: async (): Promise<Files> => new Map(await Promise.all(fontFiles.map(fontEntry))),
  icons: (): Promise<Files> =>
    isCheckout ? cachedBuild(home, 'icons', shapeFiles, ['data', 'src/maker']) : shapeFiles(),
  shell: async (shell: Files | Promise<Files> = loadShell()): Promise<Files> =>
    new Map([[bundledPaths.shell, JSON.stringify(packFiles(await shell))]]),
};
