import { InvalidArgumentError, type Command } from 'commander';
import { siteAddress } from '../../src/format/siteAddress.ts';
import { assembleSite } from '../../src/publish/website/assembleSite.ts';
import { compileSite } from '../../src/node/compileSite.ts';
import { siteSource } from '../../src/node/home.ts';
import { orRefuse } from '../reportDiagnostics.ts';
import { loadShell } from '../../src/node/loadShell.ts';
import { loadSiteMaker } from '../../src/node/makerSite/loadMaker.ts';
import { writeSite } from '../../src/node/disk/writeSite.ts';
import { nodePlatform } from '../../src/node/platform/nodePlatform.ts';

function readAddress(written: string): string {
  const address = siteAddress(written);
  if (!address) throw new InvalidArgumentError('Write it as https://example.org/quiz/.');
  return address;
}

async function build(
  folders: string[],
  { out, siteUrl }: { out: string; siteUrl?: string },
): Promise<void> {
  const { site, diagnostics } = await compileSite(siteSource(folders), {
    url: siteUrl,
    isRelease: true,
  });
  const checked = orRefuse(site, diagnostics);
  const loading = loadShell();
  const [shell, maker] = await Promise.all([
    loading,
    checked.manifest.hasMaker ? loadSiteMaker(loading) : [],
  ]);
  const files = new Map([...maker, ...assembleSite(shell, checked, nodePlatform)]);
  await writeSite(files, out);
  console.error(`Wrote ${files.size} files to ${out}.`);
  if (!checked.manifest.url)
    console.error(
      'Link previews need the public address: pass --site-url, or put `url` in data/site.json.',
    );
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
    .option('--site-url <url>', 'the public address, for link previews and posters', readAddress)
    .action(build);
}
