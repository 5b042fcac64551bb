import { setTimeout } from 'node:timers/promises';
import type { Database } from './database/Database.ts';
import { eraseExpired } from './erasing/retention.ts';
import { unavailable } from './faults.ts';
import { shrinkLog, updateCounts } from './totals/updateCounts.ts';

const countEvery = 5000;
const expireEvery = 3_600_000;
/** A round that waits on a stalled database must not keep the service from stopping. */
const stoppingPatience = 1000;

/** Applies the retention period and updates the counts, now and then regularly. Gives what stops it. */
export async function startUpkeep(database: Database): Promise<() => Promise<void>> {
  let nextExpiry = 0;
  async function round(): Promise<void> {
    if (Date.now() >= nextExpiry) {
      await eraseExpired(database);
      nextExpiry = Date.now() + expireEvery;
    }
    await updateCounts(database);
  }

  await round();
  let running: Promise<unknown> | undefined;
  const timer = setInterval(() => {
    running ??= round()
      .then(() => shrinkLog(database))
      .catch(unavailable)
      .finally(() => (running = undefined));
  }, countEvery).unref();

  return async () => {
    clearInterval(timer);
    if (running) await Promise.race([running, setTimeout(stoppingPatience)]);
  };
}
