import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Refusal } from '../../node/Refusal.ts';
import { callHolder } from '../database/holderCalls.ts';
import { openDatabase } from '../database/openDatabase.ts';
import { Outage, SetupFault } from '../faults.ts';
import type { Settings } from '../settings.ts';
import { carryOut, type Order } from './carryOut.ts';

/** Which database. */
export type Place = Pick<Settings, 'data' | 'databaseUrl'>;

/** Carries out an order on a database, or hands it to the service that has locked the database. */
export async function runOrder({ data, databaseUrl }: Place, order: Order): Promise<string> {
  try {
    if (!databaseUrl) {
      // A mistyped folder must not become an empty database in which there is nothing to erase.
      if (!existsSync(join(data, 'postgres'))) {
        throw new SetupFault(
          `${data} holds no database. Give the service's --data or DATABASE_URL.`,
        );
      }
      const answer = await callHolder<string>(data, order);
      if (answer !== undefined) return answer;
    }
    const database = await openDatabase(databaseUrl, data);
    return await carryOut(database, order).finally(database.close);
  } catch (error) {
    const isMistake = error instanceof SetupFault || error instanceof Outage;
    throw isMistake ? new Refusal(error.message) : error;
  }
}
