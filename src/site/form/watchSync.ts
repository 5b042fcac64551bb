import type { SiteManifest } from '../../format/site.ts';
import type { AttemptStore } from '../../player/attempt/attemptStore.ts';
import { isDue, openOutbox } from '../../player/service/outbox.ts';
import type { SyncOptions, SyncState } from '../../player/service/responseSync.ts';
import { storageKeyOf } from '../loadedQuiz.ts';

/** The code that sends, which a visit with nothing to send does not fetch. */
const loadSender = () => import('./startSync.ts');

function firstTouch(): Promise<unknown> {
  return new Promise((resolve) => {
    for (const type of ['click', 'keydown']) addEventListener(type, resolve, { once: true });
  });
}

/** Sends a quiz's answers from now on, and reports the status until the result is called. */
export function watchSync(
  store: AttemptStore,
  options: Pick<SyncOptions, 'url' | 'storageKey'>,
  onStatus: (status: SyncState) => void,
): () => void {
  let isWatching = true;
  let unsubscribe: (() => void) | undefined;
  async function watch(): Promise<void> {
    if (!store.current().isStarted && !openOutbox(options.storageKey).entries()[0]) {
      const changed = new Promise((resolve) => (unsubscribe = store.subscribe(resolve)));
      await Promise.race([firstTouch(), changed]);
      unsubscribe?.();
    }
    const sync = (await loadSender()).startSync(store, options);
    if (!isWatching) return;
    onStatus(sync.status());
    unsubscribe = sync.subscribe(() => onStatus(sync.status()));
  }
  // The answers are in storage, and the next visit sends them.
  watch().catch(() => onStatus('waiting'));
  return () => {
    isWatching = false;
    unsubscribe?.();
  };
}

/** Sends the unsent answers to every quiz of a site. */
export async function sendUnsent({ service: url, quizzes }: SiteManifest): Promise<void> {
  for (const { name } of quizzes) {
    const storageKey = storageKeyOf(new URL('.', location.href).pathname, name);
    if (url && openOutbox(storageKey).entries().some(isDue)) {
      (await loadSender()).sendLeftovers({ url, name, storageKey });
    }
  }
}
