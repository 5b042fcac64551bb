import type { Database } from '../database/Database.ts';
import { promiseCache } from '../promiseCache.ts';

/** Every server on a database knows of a revocation within this many milliseconds. */
export const revocationDelay = 1000;

/** Whether a token that was issued at a time, in milliseconds, has been revoked since. */
export type IsRevoked = (
  user: { id: string; isReviewer: boolean },
  issuedAt: number,
) => Promise<boolean>;

/** Revokes the tokens that a user has now or, for null, those that any reviewer has. */
export async function revokeTokens({ query }: Database, user: string | null): Promise<void> {
  await query(
    `with earlier as (delete from oathglass_revocations where user_id is null and $1::text is null)
     insert into oathglass_revocations values ($1, now())
     on conflict (user_id) do update set revoked_at = excluded.revoked_at`,
    [user],
  );
}

/** The time to put in a new reviewer's token: by the clock that revocations use, and after the last. */
export async function reviewerIssueTime({ query }: Database): Promise<Date> {
  const [row] = await query<{ time: Date }>(
    `select greatest(now(), max(revoked_at) + interval '1 millisecond') as time
     from oathglass_revocations where user_id is null`,
  );
  return row?.time ?? new Date();
}

/** Checks against a copy of the list, which is short, so that a write costs no second statement. */
export function revocationCheck({ query }: Database): IsRevoked {
  const cached = promiseCache<Map<string | null, number>>({ max: 1, ttl: revocationDelay });
  async function read(): Promise<Map<string | null, number>> {
    const rows = await query<{ user_id: string | null; revoked_at: Date }>(
      'select user_id, revoked_at from oathglass_revocations order by revoked_at',
    );
    return new Map(rows.map((row) => [row.user_id, row.revoked_at.getTime()]));
  }

  return async ({ id, isReviewer }, issuedAt) => {
    const times = await cached('list', read);
    const covers = (user: string | null): boolean => issuedAt <= (times.get(user) ?? -Infinity);
    return covers(id) || (isReviewer && covers(null));
  };
}
