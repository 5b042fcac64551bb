import { compileQuiz } from '../src/node/compileQuiz.ts';
import { readQuiz } from '../src/node/disk/readQuiz.ts';
import { peakMegabytes } from './peakMegabytes.ts';

// Run in a process of its own, because peak memory only ever rises.
const [stage, folder = '', warmUp = ''] = process.argv.slice(2);
const work = async (path: string): Promise<unknown> =>
  stage === 'validate' ? readQuiz(path).source : (await compileQuiz(path)).compiled;

await work(warmUp);
const started = process.cpuUsage();
if (!(await work(folder))) throw new Error('The generated quiz has errors.');
const { user, system } = process.cpuUsage(started);
const milliseconds = (user + system) / 1000;
console.log(JSON.stringify({ milliseconds, megabytes: peakMegabytes() }));
