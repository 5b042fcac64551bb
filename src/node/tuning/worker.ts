import { parentPort, workerData } from 'node:worker_threads';
import {
  OutcomeCounter,
  type Block,
  type Job,
} from '../../balance/tune/counting/OutcomeCounter.ts';
import type { Rules } from '../../engine/rules.ts';

const counter = new OutcomeCounter(workerData as Rules);
parentPort?.on('message', ([job, block]: [Job, Block]) => {
  parentPort?.postMessage(counter.count(job, block));
});
parentPort?.postMessage('ready');
