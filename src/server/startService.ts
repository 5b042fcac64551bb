import type { Database } from './database/Database.ts';
import { openDatabase } from './database/openDatabase.ts';
import { createListener } from './http/createListener.ts';
import { listen } from './http/listen.ts';
import { openCatalog } from './quizzes/openCatalog.ts';
import type { QuizSource } from './quizzes/sources.ts';
import { responseTable } from './responses/responseTable.ts';
import type { Settings } from './settings.ts';
import { createUsers } from './users/createUsers.ts';
import { hostTokens } from './users/hostTokens.ts';
import { ownTokens } from './users/ownTokens.ts';

/** A running responses service. */
export interface Service {
  url: string;
  /** A token that reads every response for a day, for an operator who has no sign-in of their own. */
  reviewerToken(): Promise<string>;
  /** Finishes the requests that are under way, and stops. */
  close(): Promise<void>;
}

/** Serves from a database that is open and migrated already, and leaves it open. */
export async function serveFrom(
  database: Database,
  source: QuizSource,
  settings: Settings,
): Promise<Service> {
  const own = await ownTokens(database);
  const listener = createListener(settings, database, {
    table: responseTable(database),
    catalog: await openCatalog(database, source),
    users: createUsers(settings, own, hostTokens(settings)),
  });
  return { ...(await listen(listener, settings)), reviewerToken: own.reviewer };
}

/** Opens the database that the settings name, and serves from it until it is closed. */
export async function startService(source: QuizSource, settings: Settings): Promise<Service> {
  const database = await openDatabase(settings.databaseUrl, settings.data);
  try {
    const service = await serveFrom(database, source, settings);
    return { ...service, close: () => service.close().finally(database.close) };
  } catch (error) {
    await database.close();
    throw error;
  }
}
