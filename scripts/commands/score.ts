import type { Command } from 'commander';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { evaluate } from '../../src/engine/match.ts';
import { printable } from '../../src/compile/diagnostic.ts';
import { decodeStream } from '../../src/node/encoding.ts';
import { parseJson } from '../../src/compile/files/parseJson.ts';
import { readAnswers } from '../../src/compile/readAnswers.ts';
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
    const parsed = parseJson(line);
    const { answers, faults } = readAnswers(rules.questions, parsed.value);
    const error = parsed.faults[0]?.message ?? faults[0];
    let output: object = { error };
    if (error === undefined) {
      const { result, via, scores } = evaluate(rules, answers);
      output = { result, via, scores };
    } else {
      console.error(printable(`stdin:${number}: ${error}`));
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
