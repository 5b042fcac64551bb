import { SetupFault } from '../faults.ts';
import type { Database } from './Database.ts';
import { migrate } from './migrate.ts';

/** Opens PostgreSQL at `url`, or else the embedded database in `folder`, and migrates it. */
export async function openDatabase(url: string | undefined, folder: string): Promise<Database> {
  const database = url
    ? await (await import('./openPostgres.ts')).openPostgres(url)
    : await (await import('./openEmbedded.ts')).openEmbedded(folder);
  try {
    await migrate(database);
    return database;
  } catch (cause) {
    await database.close();
    if (cause instanceof SetupFault) throw cause;
    throw new SetupFault(`The database cannot be migrated: ${(cause as Error).message}`, { cause });
  }
}
