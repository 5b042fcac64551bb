import { compileSite } from '../../src/pack/site/compileSite.ts';
import { siteSource } from '../home.ts';
import { orRefuse } from '../reportDiagnostics.ts';
import { assembleSite, loadShell } from '../shell.ts';
import { writeSite } from '../writeSite.ts';

/** `oathglass build` */
export async function build(folders: string[], { out }: { out: string }): Promise<void> {
  const { site, diagnostics } = await compileSite(siteSource(folders));
  const checked = orRefuse(site, diagnostics);
  const files = assembleSite(await loadShell(), checked);
  await writeSite(files, out);
  console.error(`Wrote ${files.size} files to ${out}.`);
}
