import { spawnSync } from 'node:child_process';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { format } from 'node:util';
import { vi } from 'vitest';
import { runCommand } from '../../scripts/runCommand.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** How a command ended, and what it printed. */
export interface Ran {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** Runs the command line in a process of its own. That takes a second or two, so prefer `run`. */
export function runProcess(args: string[], input: string | Buffer = ''): Ran {
  const command = ['--import', 'tsx', 'scripts/oathglass.ts', ...args];
  return spawnSync(process.execPath, command, { cwd: root, input, encoding: 'utf8' });
}

/** Runs a command in this process, with its streams, exit code and Ctrl-C handler kept apart. */
export async function run(args: string[], input: string | Buffer = ''): Promise<Ran> {
  const printed = { stdout: '', stderr: '' };
  const listeners = process.listeners('SIGINT');
  const stdin = Readable.from([Buffer.from(input)]) as typeof process.stdin;
  const spies = [
    vi.spyOn(process, 'stdin', 'get').mockReturnValue(stdin),
    ...(['stdout', 'stderr'] as const).flatMap((stream) => {
      const write = (text: string | Uint8Array): boolean => {
        printed[stream] += text;
        return true;
      };
      return [
        vi.spyOn(process[stream], 'write').mockImplementation(write),
        vi
          .spyOn(console, stream === 'stdout' ? 'log' : 'error')
          .mockImplementation((...parts) => write(`${format(...parts)}\n`)),
      ];
    }),
  ];
  try {
    await runCommand(args);
    return { status: Number(process.exitCode ?? 0), ...printed };
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
    for (const listener of process.listeners('SIGINT')) {
      if (!listeners.includes(listener)) process.off('SIGINT', listener);
    }
  }
}
