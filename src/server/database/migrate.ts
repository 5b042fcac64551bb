import { SetupFault } from '../faults.ts';
import type { Database } from './Database.ts';
import { locks } from './locks.ts';
import { migrations } from './migrations.ts';

/** Brings the schema up to date, all or nothing. Servers that start together take turns. */
export function migrate(database: Database): Promise<void> {
  return database.transaction(async (query) => {
    await query(`select pg_advisory_xact_lock(${locks.migrating})`);
    await query(`create table if not exists oathglass_migrations (
      version integer primary key,
      applied_at timestamptz not null default now()
    )`);
    const { length: applied } = await query('select version from oathglass_migrations');
    if (applied > migrations.length) {
      throw new SetupFault(
        `The database has schema version ${applied}, and this Oathglass knows only ${migrations.length}. Upgrade Oathglass.`,
      );
    }
    for (const [index, statements] of migrations.entries()) {
      if (index < applied) continue;
      for (const statement of statements) await query(statement);
      await query('insert into oathglass_migrations (version) values ($1)', [index + 1]);
    }
  });
}
