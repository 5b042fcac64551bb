import { useEffect, useEffectEvent, useState } from 'react';
import { startWorker } from '../../worker/startWorker.ts';

type Tasks = ReturnType<typeof startWorker>['tasks'];

/** The pickers share a worker, so that drawing for them never holds the preview up. */
let shared: Tasks | undefined;
let queue: Promise<unknown> = Promise.resolve();

/**
 * Asks the pickers' worker whenever `key` changes, and keeps the last answer until the next comes.
 * Questions wait their turn, and one that is no longer wanted by then is not asked.
 */
export function useWorkerAnswer<Answer>(
  key: string,
  ask: (tasks: Tasks) => Promise<Answer>,
): { answer?: Answer; failure?: string } {
  const [state, setState] = useState<{ answer?: Answer; failure?: string }>({});
  const askNow = useEffectEvent(ask);
  useEffect(() => {
    let isWanted = true;
    queue = queue.then(async () => {
      if (!isWanted) return;
      try {
        const answer = await askNow((shared ??= startWorker().tasks));
        if (isWanted) setState({ answer });
      } catch (error) {
        if (isWanted) setState({ failure: (error as Error).message });
      }
    });
    return () => void (isWanted = false);
  }, [key]);
  return state;
}
