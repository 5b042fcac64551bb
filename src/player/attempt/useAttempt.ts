import { useSyncExternalStore } from 'react';
import type { Attempt } from './attempt.ts';
import type { AttemptStore } from './attemptStore.ts';

/** The attempt in a store, kept up to date. */
export function useAttempt(store: AttemptStore): Attempt {
  return useSyncExternalStore(store.subscribe, store.current, store.blank);
}
