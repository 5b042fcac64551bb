import type { Answers } from '../../engine/question.ts';
import { connect } from './connect.ts';
import { deliver } from './deliver.ts';
import { isDue, newKey, openOutbox, type Entry } from './outbox.ts';

/**
 * `idle`: nothing to send. `sending`: on its way. `saved`: the service has it. `waiting`: the service
 * is out of reach, and the answers are kept for later. `refused`: the service will not take them.
 */
export type SyncStatus = 'idle' | 'sending' | 'saved' | 'waiting' | 'refused';

/** Which service, and which quiz. */
export interface SyncOptions {
  /** The service's address, with or without `/graphql`. */
  url: string;
  name: string;
  /** Without one, the response begins on the service's latest. */
  version?: string;
  /** The outbox is kept under this plus `:outbox`, so it can be the attempt's own key. */
  storageKey: string;
  /** Gives the host's own JWT. Without it, an anonymous token is fetched and kept. */
  token?: () => Promise<string> | string;
}

/** Keeps the service's copy of a response up to date. No method throws or waits. */
export interface ResponseSync {
  /**
   * Takes the answers to the shown questions. Saving the same again sends nothing. Once a response
   * is finished, edits reach the service when it is finished again.
   */
  save(answers: Answers, isComplete: boolean): void;
  /** Makes the next `save` begin a new response. What is unsent of the last one is still sent. */
  restart(): void;
  status(): SyncStatus;
  subscribe(listener: () => void): () => void;
  /** Makes one last try at what is unsent, and leaves the rest to the next sync under this key. */
  stop(): void;
}

const pause = 800;
const longestWait = 60_000;

/** Starts syncing, beginning with whatever an earlier visit left unsent. */
export function createResponseSync(options: SyncOptions): ResponseSync {
  const { name, version } = options;
  const call = connect(options.url, options.token);
  const outbox = openOutbox(options.storageKey);
  const listeners = new Set<() => void>();
  // Refusals are not stored: after a reload, the service may have been mended.
  const refused = new Set<string>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let failures = 0;
  let isBusy = false;
  let isStopped = false;
  let isEditing = false;

  const markOf = ({ key, wanted }: Entry): string => JSON.stringify([key, wanted]);
  const isOurs = (entry: Entry): boolean =>
    !entry.isClosed && entry.name === name && entry.version === version;
  const next = (): Entry | undefined =>
    outbox.entries().find((entry) => isDue(entry) && !refused.has(markOf(entry)));

  function measure(): SyncStatus {
    if (next()) return failures > 0 ? 'waiting' : 'sending';
    const ours = outbox.entries().find(isOurs);
    if (!ours || isEditing) return 'idle';
    return isDue(ours) ? 'refused' : 'saved';
  }
  let status = measure();

  function announce(): void {
    const before = status;
    status = measure();
    // Outside the caller's stack, so that a listener's error cannot break a save.
    if (status !== before) for (const listener of listeners) queueMicrotask(listener);
  }

  function flushIn(delay: number): void {
    if (!isStopped) timer ??= setTimeout(flush, delay);
  }

  async function flush(): Promise<void> {
    clearTimeout(timer);
    timer = undefined;
    if (isBusy) return;
    isBusy = true;
    for (let entry = next(); entry; entry = next()) {
      const outcome = await deliver(call, outbox, entry);
      failures = outcome === 'failed' ? failures + 1 : 0;
      if (outcome === 'refused') refused.add(markOf(entry));
      // The spread keeps every player from coming back in the same instant after an outage.
      if (failures) flushIn(Math.min(longestWait, 500 * 2 ** failures) * (1 - Math.random() / 2));
      if (failures || timer) break;
    }
    isBusy = false;
    announce();
  }

  function close(entries: Entry[]): void {
    for (const entry of entries) entry.isClosed = true;
  }

  globalThis.addEventListener?.('online', flush);
  if (status === 'sending') flushIn(0);

  return {
    save(answers, isComplete) {
      outbox.change((entries) => {
        const ours = entries.find(isOurs);
        const wanted = { answers, isComplete };
        isEditing = !isComplete && ours?.wanted.isComplete === true;
        if (ours && !isEditing) ours.wanted = wanted;
        if (ours || (!isComplete && Object.keys(answers).length === 0)) return;
        close(entries);
        entries.push({ key: newKey(), name, version, wanted });
      });
      announce();
      if (isComplete) void flush();
      else if (next()) flushIn(pause);
    },
    restart() {
      isEditing = false;
      outbox.change(close);
      announce();
    },
    status: () => status,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    stop() {
      isStopped = true;
      globalThis.removeEventListener?.('online', flush);
      void flush();
    },
  };
}
