import type { Remote } from 'comlink';
import { startWorker } from './startWorker.ts';
import type { Tasks } from './worker.ts';

/** Does one job in a worker of its own, which then gives its memory back. */
export async function inWorker<T>(job: (tasks: Remote<Tasks>) => Promise<T>): Promise<T> {
  const { tasks, stop } = startWorker();
  try {
    return await job(tasks);
  } finally {
    stop();
  }
}
