import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { formatDiagnostic } from '../../src/compile/diagnostic.ts';
import { cachedBuild } from '../../src/node/disk/cachedBuild.ts';
import { writeSite } from '../../src/node/disk/writeSite.ts';
import { home } from '../../src/node/home.ts';
import { loadShell } from '../../src/node/loadShell.ts';
import { assembleSite } from '../../src/publish/website/assembleSite.ts';
import { compileSite } from '../../src/node/compileSite.ts';
import { nodePlatform } from '../../src/node/platform/nodePlatform.ts';

async function buildSite() {
  const [shell, { site, diagnostics }] = await Promise.all([
    loadShell(),
    compileSite('data/site.json', { isRelease: true }),
  ]);
  if (!site) throw new Error(diagnostics.map(formatDiagnostic).join('\n'));
  return assembleSite(shell, site, nodePlatform);
}

/** Builds the production site, unless no source has changed since the last run. */
export default async function build() {
  const site = await cachedBuild(home, 'site', buildSite, ['src/maker']);
  const folder = mkdtempSync(join(tmpdir(), 'oathglass-e2e-'));
  process.env.OATHGLASS_BUILDS = folder;
  await writeSite(site, join(folder, 'production'));
  await writeSite(await loadShell(), join(folder, 'shell'));
  return () => rmSync(folder, { recursive: true, force: true });
}
