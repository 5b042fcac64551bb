import { analyze } from '../src/balance/analyze/analyze.ts';
import { analyzeResponses } from '../src/balance/responses/analyzeResponses.ts';
import { readQuiz } from '../src/node/disk/readQuiz.ts';
import { responsesText } from '../src/node/reports/responsesText.ts';
import { readResponsesFile } from '../src/node/responses/readResponsesFile.ts';
import { sayReasons } from '../src/words/sayCause.ts';
import { peakMegabytes } from './peakMegabytes.ts';

function secondsSince(start: NodeJS.CpuUsage): number {
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

// Run in a process of its own, because peak memory only ever rises.
const [folder = '', file = ''] = process.argv.slice(2);
const { source } = readQuiz(folder);
if (!source) throw new Error('The generated quiz has errors.');

const started = process.cpuUsage();
const { table } = await readResponsesFile(file, source);
const reading = secondsSince(started);

const { rules } = source;
const simulated = sayReasons(analyze(rules, { samples: 200_000, seed: '1' }), rules.dimensions);
const analysis = analyzeResponses(rules, table, simulated);
responsesText(source.name, rules.questions, analysis);
const seconds = secondsSince(started);
console.log(
  JSON.stringify({ rows: analysis.finished, reading, seconds, megabytes: peakMegabytes() }),
);
