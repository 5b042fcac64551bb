import { expose, wrap, type Remote } from 'comlink';
import { pageTasks } from './pageTasks.ts';
import type { Tasks } from './worker.ts';

/** A worker that has been started. */
export interface RunningWorker {
  /** A task rejects, and does not hang, if the worker fails to load, crashes or is stopped. */
  tasks: Remote<Tasks>;
  stop(): void;
}

type AnyTask = (...values: unknown[]) => Promise<unknown>;

/** Starts a worker. Work that must not wait for other work gets one of its own. */
export function startWorker(): RunningWorker {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  expose(pageTasks, worker);
  const remote = wrap<Record<string, AnyTask>>(worker);

  const waiting = new Set<(error: Error) => void>();
  let ending: Error | undefined;
  function end(error: Error): void {
    ending ??= error;
    worker.terminate();
    for (const reject of waiting) reject(ending);
  }
  worker.addEventListener('error', ({ message }) =>
    end(new Error(message || 'a part of the maker did not load')),
  );

  const run = (name: string, values: unknown[]): Promise<unknown> =>
    new Promise((resolve, reject) => {
      if (ending) return reject(ending);
      waiting.add(reject);
      void remote[name]?.(...values)
        .then(resolve, reject)
        .finally(() => waiting.delete(reject));
    });
  const tasks = new Proxy({} as Remote<Tasks>, {
    get:
      (_, name: string) =>
      (...values: unknown[]) =>
        run(name, values),
  });
  return { tasks, stop: () => end(new DOMException('the work was stopped', 'AbortError')) };
}
