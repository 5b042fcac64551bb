import type { AttemptStore } from '../../player/attemptStore.ts';
import type { ResponseSync, SyncOptions, SyncStatus } from '../../player/service/responseSync.ts';
import { syncAttempt } from '../../player/syncAttempt.ts';

/** One for each quiz, whatever its language. It outlives the pages, so that retries carry on. */
const syncs = new Map<string, ResponseSync>();

/** Sends a quiz's answers from now on, and reports the status until the result is called. */
export function watchSync(
  store: AttemptStore,
  options: Pick<SyncOptions, 'url' | 'storageKey'>,
  onStatus: (status: SyncStatus) => void,
): () => void {
  const sync = syncs.get(options.storageKey) ?? syncAttempt(store, options);
  syncs.set(options.storageKey, sync);
  onStatus(sync.status());
  return sync.subscribe(() => onStatus(sync.status()));
}
