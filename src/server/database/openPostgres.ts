import { Socket } from 'node:net';
import pg from 'pg';
import { contentName } from '../../compile/contentName.ts';
import { Outage, SetupFault } from '../faults.ts';
import { warnOnce } from '../warnOnce.ts';
import type { Database, Query } from './Database.ts';

/** A migration may have to wait for another server's, or rewrite a large table. */
const transactionPatience = 10 * 60_000;
/** How long connections get to close politely. A stalled one never does. */
const closingPatience = 1000;

/** SQLSTATE classes that the operator can mend: connection, rights, database name, resources, shutdown. */
const operational = /^(08|28|3D|53|57|58|25006|42501)/;
const remedy = 'Check DATABASE_URL, the load and rights on that server, and the network to it.';

/** A connection parses and plans a named statement once. A name follows the text, for poolers that share them. */
const nameOf = (sql: string): string => `oathglass_${contentName(sql)}`;

function reasonOf(cause: unknown): string {
  const { message, code } = cause as NodeJS.ErrnoException;
  return message || String(code);
}

const outage = (cause: unknown): Outage =>
  new Outage('database', `The database failed: ${reasonOf(cause)}. ${remedy}`, { cause });

function queryOn(client: pg.Pool | pg.PoolClient, patience: number): Query {
  return async <Row>(text: string, values?: unknown[]) => {
    const statement = { name: values && nameOf(text), text, values, query_timeout: patience };
    try {
      return (await client.query(statement)).rows as Row[];
    } catch (cause) {
      if (cause instanceof pg.DatabaseError && !operational.test(cause.code ?? '')) throw cause;
      throw outage(cause);
    }
  };
}

/**
 * Connects to a PostgreSQL server. A statement fails after `patience` milliseconds, and connections
 * that are lost or stalled are replaced as they are needed.
 */
export async function openPostgres(connectionString: string, patience = 8000): Promise<Database> {
  if (!/^postgres(ql)?:\/\//.test(connectionString)) {
    throw new SetupFault('DATABASE_URL must look like postgres://user:password@host/database.');
  }
  const sockets = new Set<Socket>();
  const pool = new pg.Pool({
    connectionString,
    connectionTimeoutMillis: patience,
    query_timeout: patience,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    application_name: 'oathglass',
    // Statements that wait for a lock outlive their connection, and would use up the server's.
    // PgBouncer refuses this setting as a startup parameter.
    onConnect: (client) => {
      // An error event without a listener would end the process. The query that it hits rejects anyway.
      client.on('error', () => undefined);
      return client.query(`set statement_timeout = ${patience}`);
    },
    stream() {
      const socket = new Socket();
      sockets.add(socket);
      return socket.once('close', () => sockets.delete(socket));
    },
  });
  pool.on('error', (error) =>
    warnOnce('database', `A database connection was lost: ${reasonOf(error)}. ${remedy}`),
  );

  function close(): Promise<void> {
    setTimeout(() => sockets.forEach((socket) => socket.destroy()), closingPatience).unref();
    return pool.end();
  }

  try {
    await pool.query('select 1');
  } catch (cause) {
    await close();
    throw new SetupFault(`The database at DATABASE_URL cannot be used: ${reasonOf(cause)}`, {
      cause,
    });
  }

  return {
    query: queryOn(pool, patience),
    async transaction(work) {
      const client = await pool.connect().catch((cause) => Promise.reject(outage(cause)));
      const query = queryOn(client, transactionPatience);
      try {
        await queryOn(
          client,
          patience,
        )(`begin; set local statement_timeout = ${transactionPatience}`);
        const result = await work(query);
        await query('commit');
        client.release();
        return result;
      } catch (error) {
        // Dropping the connection rolls back, even if it is the connection that failed.
        client.release(true);
        throw error;
      }
    },
    close,
  };
}
