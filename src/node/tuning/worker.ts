import { parentPort, workerData } from 'node:worker_threads';
import { Counter, type Block, type Job } from '../../balance/fast/Counter.ts';
import type { Rules } from '../../engine/rules.ts';

const counter = new Counter(workerData as Rules);
parentPort?.on('message', ([job, block]: [Job, Block]) => {
  parentPort?.postMessage(counter.count(job, block));
});
parentPort?.postMessage('ready');
