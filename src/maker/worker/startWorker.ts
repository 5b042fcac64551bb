import { wrap, type Remote } from 'comlink';
import type { Tasks } from './worker.ts';

/** Starts a worker. Work that must not wait for other work gets one of its own. */
export function startWorker(): { tasks: Remote<Tasks>; stop(): void } {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return { tasks: wrap<Tasks>(worker), stop: () => worker.terminate() };
}
