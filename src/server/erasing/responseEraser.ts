import type { Database } from '../database/Database.ts';
import { refusal } from '../faults.ts';
import { readResponse } from '../responses/readResponses.ts';
import { idOf, isUuid } from '../responses/responseId.ts';
import type { ResponseTable } from '../responses/responseTable.ts';
import { isIdentifier } from '../storable.ts';
import { requireReviewer, type User } from '../users/createUsers.ts';
import { eraseResponse, eraseUser } from './erase.ts';

interface Erasure {
  name?: string;
  user?: string;
  /** Of creates that may not have arrived yet. */
  keys?: string[];
}

/** Erases responses for their owners and for reviewers. Either call can be repeated safely. */
export interface ResponseEraser {
  one(asking: User, which: { id: string }): Promise<true>;
  all(asking: User, erasure: Erasure): Promise<number>;
}

const mostKeys = 100;

/** Checks who may erase what. */
export function responseEraser(database: Database, table: ResponseTable): ResponseEraser {
  return {
    async one(asking, { id }) {
      await readResponse(table, asking, id).catch(async (error: unknown) => {
        if (!isUuid(id) || !(await table.isErased(id))) throw error;
      });
      await eraseResponse(database, id);
      return true;
    },
    async all(asking, { name, user = asking.id, keys = [] }) {
      if (user !== asking.id) requireReviewer(asking, "erase other users' responses");
      if (keys.length > mostKeys) throw refusal('BAD_INPUT', `Give at most ${mostKeys} \`keys\`.`);
      if (![user, name ?? user, ...keys].every(isIdentifier)) {
        throw refusal(
          'BAD_INPUT',
          'A user, a name or a key is a text of 1 to 255 characters, with no NUL.',
        );
      }
      return eraseUser(
        database,
        user,
        name,
        keys.map((key) => idOf(user, key)),
      );
    },
  };
}
