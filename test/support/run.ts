import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** Runs the command line to its end. Starting it takes a second or two, so use it sparingly. */
export function run(
  args: string[],
  input: string | Buffer = '',
): { status: number | null; stdout: string; stderr: string } {
  const command = ['--import', 'tsx', 'scripts/oathglass.ts', ...args];
  return spawnSync(process.execPath, command, { cwd: root, input, encoding: 'utf8' });
}
