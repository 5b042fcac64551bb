import type { Command } from 'commander';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { analyze } from '../../src/balance/analyze/analyze.ts';
import { printable } from '../../src/compile/diagnostic.ts';
import { analysisText } from '../../src/node/reports/analysisText.ts';
import { analysisPage } from '../../src/node/reports/page/analysisPage.ts';
import { sayReasons } from '../../src/words/sayCause.ts';
import { wholeNumber } from '../numberFlags.ts';
import { openQuiz } from '../reportDiagnostics.ts';

interface Flags {
  json?: boolean;
  html?: string;
  samples: number;
  seed: string;
}

function run(folder: string, flags: Flags): void {
  const { rules, settings, name } = openQuiz(folder);
  const title = settings.title ?? name;
  const analysis = sayReasons(analyze(rules, flags), rules.dimensions);
  console.log(flags.json ? JSON.stringify(analysis, null, 2) : analysisText(title, analysis));
  if (flags.html === undefined) return;
  mkdirSync(dirname(flags.html), { recursive: true });
  writeFileSync(flags.html, analysisPage(title, rules.questions, analysis));
  console.error(printable(`Wrote ${flags.html}.`));
}

/** `oathglass analyze` */
export function define(command: Command): void {
  command
    .description('measure how often each result comes up, and find answers that reach it')
    .argument('<quiz>', 'a quiz folder')
    .option('--json', 'print the analysis as JSON')
    .option('--html <file>', 'also write it as one page with charts')
    .option('--samples <count>', 'random plays', wholeNumber(100, 100_000_000), 200_000)
    .option('--seed <text>', 'the same seed gives the same analysis', '1')
    .action(run);
}
