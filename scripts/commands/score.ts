import type { Command } from 'commander';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { printable } from '../../src/compile/diagnostic.ts';
import { decodeStream } from '../../src/node/encoding.ts';
import { scoreLine } from '../../src/compile/scoreLine.ts';
import { openQuiz } from '../reportDiagnostics.ts';

/** A faulty line gets an `error` line, so that output lines up with input. */
async function score(folder: string): Promise<void> {
  const { rules } = openQuiz(folder);
  let number = 0;
  for await (const line of createInterface({
    input: decodeStream(process.stdin),
    crlfDelay: Infinity,
  })) {
    number++;
    if (line.trim() === '') continue;
    const output = scoreLine(rules, line);
    if ('error' in output) {
      console.error(printable(`stdin:${number}: ${output.error}`));
      process.exitCode = 1;
    }
    if (!process.stdout.write(`${JSON.stringify(output)}\n`)) await once(process.stdout, 'drain');
  }
}

/** `oathglass score` */
export function define(command: Command): void {
  command
    .description('score plays: JSON Lines of answers in, JSON Lines of outcomes out')
    .argument('<quiz>', 'a quiz folder')
    .action(score);
}
