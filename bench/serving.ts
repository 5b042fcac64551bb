import { spawn } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';

/** A command that is serving pages. */
export interface Serving {
  url: string;
  stop(): void;
}

/** Runs a command until it prints a loopback address. `stop` also ends what the command started. */
export function serving(command: string, args: string[]): Promise<Serving> {
  const child = spawn(command, args, { detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const stop = (): void => {
    process.off('exit', stop);
    if (child.pid && child.exitCode === null) process.kill(-child.pid);
  };
  process.on('exit', stop);
  let printed = '';
  return new Promise((resolve, reject) => {
    const read = (chunk: Buffer): void => {
      printed += stripVTControlCharacters(String(chunk));
      const url = /http:\/\/(localhost|127\.0\.0\.1):\d+\//.exec(printed)?.[0];
      if (url) resolve({ url, stop });
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('error', reject).on('exit', () => reject(new Error(printed)));
  });
}
