import type { Command } from 'commander';
import { countDiagnostics, formatDiagnostic } from '../../src/compile/diagnostic.ts';
import { devServer, usualPort } from '../../src/node/dev/devServer.ts';
import type { Compile } from '../../src/node/dev/followSite.ts';
import { siteSource } from '../../src/node/home.ts';
import { wholeNumber } from '../numberFlags.ts';
import { loadShell } from '../../src/node/loadShell.ts';

function onCompile({ site, diagnostics }: Compile): void {
  const summary = `${site ? 'Compiled' : 'Waiting for a fix'}: ${countDiagnostics(diagnostics)}.`;
  console.error([...diagnostics.map(formatDiagnostic), summary].join('\n'));
}

async function dev(folders: string[], { port }: { port?: number }): Promise<void> {
  const shell = await loadShell();
  const { url } = await devServer({ shell, source: siteSource(folders), port, onCompile });
  console.error(`Serving at ${url} until Ctrl-C.`);
}

/** `oathglass dev` */
export function define(command: Command): void {
  command
    .description('serve the site, reload it on edits, and show faults in the page')
    .argument(
      '[quiz...]',
      'quiz folders, the default one first; with none, those of data/site.json',
    )
    .option(
      '--port <number>',
      `0 is any free one (default: ${usualPort}, if free)`,
      wholeNumber(0, 65_535),
    )
    .action(dev);
}
