import { localStorageItem } from './localStorageItem.ts';

/** How erasing ended: responses were erased, the service had none, or it would not say or do. */
export type ErasureOutcome = 'erased' | 'nothing' | 'refused';

/** A player's wish to have their responses erased, and what has come of it. */
export interface Erasure {
  /** Absent while the service has yet to answer. */
  outcome?: ErasureOutcome;
  /** The keys of writes that may still be on their way, which the service must turn away. */
  keys?: string[];
  /** The play that was erased is still the present one, so none of it is sent. */
  isWithheld?: boolean;
}

/** Where a quiz's erasure is kept. Tabs share it, as they do the outbox. */
export interface ErasureRecord {
  read(): Erasure | undefined;
  write(erasure: Erasure | undefined): void;
  /** Whether the service has yet to answer one. */
  isDue(): boolean;
}

/** The record under a storage key. It stands apart from the outbox, which older pages rewrite. */
export function openErasure(storageKey: string): ErasureRecord {
  const stored = localStorageItem(`${storageKey}:erasure`);
  function read(): Erasure | undefined {
    try {
      const { format, ...erasure } = JSON.parse(stored.read() ?? '') as Erasure & { format: 1 };
      return format === 1 ? erasure : undefined;
    } catch {
      return undefined;
    }
  }
  return {
    read,
    write: (erasure) => stored.write(erasure ? JSON.stringify({ format: 1, ...erasure }) : ''),
    isDue() {
      const erasure = read();
      return erasure !== undefined && !erasure.outcome;
    },
  };
}
