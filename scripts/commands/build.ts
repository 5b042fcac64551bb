import type { Command } from 'commander';
import { compileSite } from '../../src/pack/site/compileSite.ts';
import { siteSource } from '../home.ts';
import { orRefuse } from '../reportDiagnostics.ts';
import { assembleSite, loadShell } from '../shell.ts';
import { writeSite } from '../writeSite.ts';

async function build(folders: string[], { out }: { out: string }): Promise<void> {
  const { site, diagnostics } = await compileSite(siteSource(folders));
  const checked = orRefuse(site, diagnostics);
  const files = assembleSite(await loadShell(), checked);
  await writeSite(files, out);
  console.error(`Wrote ${files.size} files to ${out}.`);
}

/** `oathglass build` */
export function define(command: Command): void {
  command
    .description('write the static site')
    .argument(
      '[quiz...]',
      'quiz folders, the default one first; with none, those of data/site.json',
    )
    .requiredOption('--out <dir>', 'where to write it')
    .action(build);
}
