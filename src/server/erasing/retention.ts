import type { Database } from '../database/Database.ts';
import { eraseOlderThan } from './erase.ts';

/** For how many days after its last write a response is kept. Nothing means for good. */
export async function retentionDays({ query }: Database): Promise<number | undefined> {
  const [row] = await query<{ value: number | null }>(
    `select value from oathglass_settings where name = 'retention days'`,
  );
  return row?.value ?? undefined;
}

/** Sets the retention period for every server on the database. Null keeps responses for good. */
export async function setRetentionDays({ query }: Database, days: number | null): Promise<void> {
  await query(
    `insert into oathglass_settings values ('retention days', $1::text::jsonb)
     on conflict (name) do update set value = excluded.value`,
    [JSON.stringify(days)],
  );
}

/** Erases the responses that are past the retention period, and gives their number. */
export async function eraseExpired(database: Database): Promise<number> {
  const days = await retentionDays(database);
  return days === undefined ? 0 : eraseOlderThan(database, days);
}
