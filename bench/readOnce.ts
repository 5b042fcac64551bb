import { readQuiz } from '../src/node/disk/readQuiz.ts';
import { readResponsesFile } from '../src/node/responses/readResponsesFile.ts';
import { peakMegabytes } from './peakMegabytes.ts';

// Run in a process of its own, because peak memory only ever rises.
const [folder = '', file = ''] = process.argv.slice(2);
const { source } = readQuiz(folder);
if (!source) throw new Error('The generated quiz has errors.');

const started = process.cpuUsage();
const { table } = await readResponsesFile(file, source);
const { user, system } = process.cpuUsage(started);
const seconds = (user + system) / 1e6;
console.log(JSON.stringify({ rows: table.used, seconds, megabytes: peakMegabytes() }));
