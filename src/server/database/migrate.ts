import { SetupFault } from '../faults.ts';
import type { Database } from './Database.ts';

/** The statements of each schema version, from 1. A released one is never edited: add another. */
const migrations: readonly (readonly string[])[] = [
  [
    `create table oathglass_secrets (name text primary key, value text not null)`,
    `create table oathglass_versions (
      config_name text not null,
      config_version text not null,
      form json not null,
      created_at timestamptz not null default now(),
      primary key (config_name, config_version)
    )`,
    // Times have a Date's precision, so that a cursor names a row exactly.
    `create table oathglass_responses (
      id uuid primary key,
      user_id text not null,
      config_name text not null,
      config_version text not null,
      answers jsonb not null,
      status text not null default 'draft' check (status in ('draft', 'complete')),
      result jsonb,
      revision integer not null default 1,
      created_at timestamptz(3) not null default now(),
      updated_at timestamptz(3) not null default now(),
      completed_at timestamptz(3)
    )`,
    `create index oathglass_responses_of_user on oathglass_responses (user_id, created_at, id)`,
    `create index oathglass_responses_of_quiz on oathglass_responses (config_name, created_at, id)`,
  ],
];

/** "oath" in ASCII. */
const lockId = 0x6f617468;

/** Brings the schema up to date, all or nothing. Servers that start together take turns. */
export function migrate(database: Database): Promise<void> {
  return database.transaction(async (query) => {
    await query(`select pg_advisory_xact_lock(${lockId})`);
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
