import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** Builds the production site, and the bare shell for tests that bring a quiz of their own. */
export default async function build() {
  const folder = mkdtempSync(join(tmpdir(), 'oathglass-e2e-'));
  process.env.OATHGLASS_BUILDS = folder;
  await Promise.all(
    ['production', 'shell'].map((mode) => {
      const args = ['build', '--mode', mode, '--outDir', join(folder, mode), '--logLevel', 'error'];
      return promisify(execFile)(process.execPath, ['node_modules/vite/bin/vite.js', ...args]);
    }),
  );
  return () => rmSync(folder, { recursive: true, force: true });
}
