import type { Database, Query } from '../database/Database.ts';
import { locks } from '../database/locks.ts';

// A score is rounded down to three digits, so that the rows do not grow with the responses.
const addChanges = `
  with taken as (delete from oathglass_changes returning *),
  buckets as (
    insert into oathglass_changed_buckets
    select distinct config_name, config_version, bucket from taken where bucket is not null
    on conflict do nothing
  ),
  net as (
    select config_name, config_version, status, last_answered, result, sum(sign) as count
    from taken group by 1, 2, 3, 4, 5 having sum(sign) <> 0
  ),
  scores as (
    select config_name, config_version, key, round(value::numeric, 9) as score, sum(count) as count
    from net, jsonb_each(result -> 'scores')
    where status = 'complete' and jsonb_typeof(value) = 'number'
    group by 1, 2, 3, 4
  )
  insert into oathglass_counts
  select config_name, config_version, status,
    coalesce(case status when 'draft' then last_answered else result ->> 'id' end, ''), 0, sum(count)
  from net group by 1, 2, 3, 4
  union all
  select config_name, config_version, 'score', key, (floor(score / step) * step)::float8, sum(count)
  from scores, lateral (select 10 ^ (floor(log(greatest(abs(score), 1))) - 2) as step) as rounding
  group by 1, 2, 3, 4, 5
  on conflict (config_name, config_version, kind, item, score)
  do update set count = oathglass_counts.count + excluded.count`;

/** Brings the counts up to date, and does some work while no other server can change them. */
export function withCounts<T>(database: Database, work: (query: Query) => Promise<T>): Promise<T> {
  return database.transaction(async (query) => {
    // The planner overrates the statement by far, and compiling it would take longer than running it.
    await query(`select pg_advisory_xact_lock(${locks.counting}), set_config('jit', 'off', true)`);
    await query(addChanges, []);
    await query('delete from oathglass_counts where count = 0');
    return work(query);
  });
}

/** Moves the changes that the triggers on responses have noted into the counts. */
export async function updateCounts(database: Database): Promise<void> {
  const waiting = await database.query('select 1 from oathglass_changes limit 1');
  if (waiting.length > 0) await withCounts(database, async () => undefined);
}

/** Every read of the counts scans the log of changes, which stays long after a burst until it is vacuumed. */
export async function shrinkLog({ query }: Database): Promise<void> {
  const long = await query(`select 1 where pg_relation_size('oathglass_changes') > 1024 * 1024`);
  if (long.length > 0) await query('vacuum (skip_locked) oathglass_changes');
}
