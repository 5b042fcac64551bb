import type { AttemptStore } from '../attempt/attemptStore.ts';
import { createResponseSync, type ResponseSync, type SyncOptions } from './responseSync.ts';

/** Keeps a service's copy of an attempt up to date, until it is stopped. */
export function connectAttemptToSync(
  store: AttemptStore,
  options: Omit<SyncOptions, 'name' | 'version' | 'questions'>,
): ResponseSync {
  const { name, version, questions } = store.quiz;
  const sync = createResponseSync({ ...options, name, version, questions });

  function report(): void {
    const { answers, isStarted, isHandedIn } = store.current();
    const saved = store.saved();
    if (!isStarted) sync.restart();
    // What was answered under a promise to stay on the device is not sent by a mere visit.
    else if (saved.isShared && saved.version === version) sync.save(answers, isHandedIn);
  }
  // Answers may have been given before this code had loaded.
  report();
  const unsubscribe = store.subscribe((isOwn) => isOwn && report());

  return {
    ...sync,
    erase() {
      sync.erase();
      // With no play under way, there is none to withhold.
      report();
    },
    stop() {
      unsubscribe();
      sync.stop();
    },
  };
}
