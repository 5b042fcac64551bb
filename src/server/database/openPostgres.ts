import pg from 'pg';
import { contentName } from '../../pack/pictures/ArtFiles.ts';
import { SetupFault } from '../faults.ts';
import type { Database, Query } from './Database.ts';

/** A connection parses and plans a named statement once. A name follows the text, for poolers that share them. */
const nameOf = (sql: string): string => `oathglass_${contentName(sql)}`;

const queryOn =
  (client: pg.Pool | pg.PoolClient): Query =>
  async <Row>(sql: string, values?: unknown[]) =>
    (await client.query({ name: values && nameOf(sql), text: sql, values })).rows as Row[];

/** Connects to a PostgreSQL server. Lost connections are replaced as they are needed. */
export async function openPostgres(connectionString: string): Promise<Database> {
  if (!/^postgres(ql)?:\/\//.test(connectionString)) {
    throw new SetupFault('DATABASE_URL must look like postgres://user:password@host/database.');
  }
  const pool = new pg.Pool({
    connectionString,
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    application_name: 'oathglass',
  });
  // An error event without a listener would end the process. The query that it hits rejects anyway.
  pool.on('connect', (client) => client.on('error', () => undefined));
  pool.on('error', ({ message }) => console.error(`A database connection was lost: ${message}`));

  try {
    await pool.query('select 1');
  } catch (cause) {
    await pool.end();
    const { message, code } = cause as NodeJS.ErrnoException;
    throw new SetupFault(`The database at DATABASE_URL cannot be used: ${message || code}`, {
      cause,
    });
  }

  return {
    query: queryOn(pool),
    async transaction(work) {
      const client = await pool.connect();
      try {
        await client.query('begin');
        await work(queryOn(client));
        await client.query('commit');
        client.release();
      } catch (error) {
        // Dropping the connection rolls back, even if it is the connection that failed.
        client.release(true);
        throw error;
      }
    },
    close: () => pool.end(),
  };
}
