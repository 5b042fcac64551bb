import { parentPort, workerData } from 'node:worker_threads';
import { OutcomeCounter, type Job } from '../../balance/tune/counting/OutcomeCounter.ts';
import type { Block } from '../../balance/tune/counting/plays.ts';
import type { Crowd } from '../../balance/tune/crowd.ts';
import type { Rules } from '../../engine/rules.ts';

const counter = new OutcomeCounter(...(workerData as [Rules, Crowd?]));
parentPort?.on('message', ([job, block]: [Job, Block]) => {
  parentPort?.postMessage(counter.count(job, block));
});
parentPort?.postMessage('ready');
