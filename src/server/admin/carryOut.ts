import { setTimeout } from 'node:timers/promises';
import type { Database } from '../database/Database.ts';
import { eraseResponse, eraseUser } from '../erasing/erase.ts';
import { eraseExpired, retentionDays, setRetentionDays } from '../erasing/retention.ts';
import { SetupFault } from '../faults.ts';
import { isUuid } from '../responses/responseId.ts';
import { responseTable } from '../responses/responseTable.ts';
import { ownTokens } from '../users/ownTokens.ts';
import { revocationDelay, revokeTokens } from '../users/revocations.ts';
import { cited } from '../warnOnce.ts';

/** What an operator asks of a database. Each can be repeated safely. */
export type Order =
  | { type: 'reviewer token' }
  | { type: 'erase response'; id: string }
  | { type: 'erase user'; user: string }
  /** Null stands for every reviewer. */
  | { type: 'revoke'; user: string | null }
  /** Null keeps responses for good. Without `days`, it only tells the period. */
  | { type: 'retention'; days?: number | null };

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

async function eraseById(database: Database, id: string): Promise<string> {
  if (isUuid(id)) {
    if (await eraseResponse(database, id)) return 'Erased 1 response.';
    if (await responseTable(database).isErased(id)) return 'That response was erased already.';
  }
  throw new SetupFault(`No response has the id ${cited(id)}. Nothing was erased.`);
}

async function retain(database: Database, days?: number | null): Promise<string> {
  if (days !== undefined) await setRetentionDays(database, days);
  const period = await retentionDays(database);
  if (period === undefined) return 'Responses are kept until they are erased.';
  const rule = `Responses are kept for ${counted(period, 'day')} after their last change.`;
  if (days === undefined) return rule;
  return `${rule} Erased ${counted(await eraseExpired(database), 'older response')}.`;
}

/** Carries out an order, and gives the line to print. */
export async function carryOut(database: Database, order: Order): Promise<string> {
  switch (order.type) {
    case 'reviewer token':
      return (await ownTokens(database)).reviewer();
    case 'erase response':
      return eraseById(database, order.id.toLowerCase());
    case 'erase user':
      return `Erased ${counted(await eraseUser(database, order.user), 'response')} of ${cited(order.user)}.`;
    case 'revoke':
      await revokeTokens(database, order.user);
      // By the time that it is reported, it holds on every server.
      await setTimeout(revocationDelay);
      return `Revoked the tokens of ${order.user === null ? 'all reviewers' : cited(order.user)}.`;
    case 'retention':
      return retain(database, order.days);
    default:
      throw new SetupFault(
        'The running service does not know this command. Restart it on this release.',
      );
  }
}
