import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Builds the production site, and the bare shell for tests that bring a quiz of their own. */
export default function build() {
  const folder = mkdtempSync(join(tmpdir(), 'oathglass-e2e-'));
  process.env.OATHGLASS_BUILDS = folder;
  for (const mode of ['production', 'shell']) {
    const args = ['build', '--mode', mode, '--outDir', join(folder, mode), '--logLevel', 'error'];
    execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', ...args], {
      stdio: 'inherit',
    });
  }
  return () => rmSync(folder, { recursive: true, force: true });
}
