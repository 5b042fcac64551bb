import { openDB, type DBSchema, type IDBPDatabase } from 'idb';

/** Values are `unknown`, because another version of the maker may have written them. */
interface Schema extends DBSchema {
  drafts: { key: string; value: unknown };
  files: { key: [id: string, path: string]; value: unknown };
  folders: { key: string; value: unknown };
}

/** A browser may never answer, as when a frozen tab holds an older version open. */
const patience = 10_000;

let opening: Promise<IDBPDatabase<Schema>> | undefined;

async function open(): Promise<IDBPDatabase<Schema>> {
  const forget = (): void => void (opening = undefined);
  const opened = openDB<Schema>('oathglass-maker', 1, {
    upgrade(created) {
      for (const name of ['drafts', 'files', 'folders'] as const) created.createObjectStore(name);
    },
    blocking() {
      forget();
      void opened.then((db) => db.close());
    },
    terminated: forget,
  });
  const silence = new Promise<never>((_, reject) => {
    setTimeout(() => reject(new Error('The database did not answer.')), patience);
  });
  return Promise.race([opened, silence]);
}

/** The maker's database. After a failure, the next call tries again. */
export function database(): Promise<IDBPDatabase<Schema>> {
  return (opening ??= open().catch((error: unknown) => {
    opening = undefined;
    throw error;
  }));
}

/** Why the database failed, for an author. */
export function sayStorageFailure(error: unknown): string {
  const name = error instanceof Error ? error.name : '';
  if (name === 'QuotaExceededError') return 'This browser has no room left.';
  if (name === 'VersionError') return 'A newer version of the maker has taken over the storage.';
  return 'This browser does not let the maker store anything.';
}
