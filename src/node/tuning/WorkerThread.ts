import { Worker } from 'node:worker_threads';
import type { Job } from '../../balance/tune/counting/OutcomeCounter.ts';
import type { Block } from '../../balance/tune/counting/plays.ts';
import type { Crowd } from '../../balance/tune/crowd.ts';
import type { CountingThread } from '../../balance/tune/ShareEstimator.ts';
import type { Rules } from '../../engine/rules.ts';
import { isCheckout } from '../home.ts';

function startWorker(workerData: [Rules, Crowd?]): Worker {
  if (!isCheckout) return new Worker(new URL('worker.js', import.meta.url), { workerData });
  // On Node 20 a worker does not inherit the loader that reads TypeScript.
  const loader = JSON.stringify(import.meta.resolve('tsx/esm/api'));
  const entry = JSON.stringify(new URL('worker.ts', import.meta.url).href);
  const start = `import(${loader}).then(({ register }) => (register(), import(${entry})));`;
  return new Worker(start, { eval: true, execArgv: [], workerData });
}

/** A thread that counts plays for the tuner. It answers in the order asked. */
export class WorkerThread implements CountingThread {
  isReady = false;
  private readonly worker: Worker;
  private readonly waiting: { resolve(counts: Int32Array): void; reject(error: Error): void }[] =
    [];

  constructor(rules: Rules, crowd?: Crowd) {
    this.worker = startWorker([rules, crowd])
      .on('message', (message: Int32Array | 'ready') => {
        if (message === 'ready') this.isReady = true;
        else this.waiting.shift()?.resolve(message);
      })
      .on('error', (error: Error) => {
        if (!this.isReady) console.error(`A worker did not start: ${error.message}`);
        this.isReady = false;
        for (const { reject } of this.waiting.splice(0)) reject(error);
      });
  }

  count(job: Job, block: Block): Promise<Int32Array> {
    this.worker.postMessage([job, block]);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  /** Ends the thread. */
  async close(): Promise<void> {
    await this.worker.terminate();
  }
}
