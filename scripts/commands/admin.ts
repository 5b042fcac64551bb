import { InvalidArgumentError, type Command } from 'commander';
import { printable } from '../../src/compile/diagnostic.ts';
import { Refusal } from '../../src/node/Refusal.ts';
import type { Order } from '../../src/server/admin/carryOut.ts';
import type { Place } from '../../src/server/admin/runOrder.ts';
import { databaseFlags, filled } from '../serveFlags.ts';

interface Flags extends Place {
  response?: string;
  user?: string;
  reviewers?: boolean;
}

const mostDays = 36_500;

function period(text: string): number | 'off' {
  if (text === 'off') return text;
  if (/^[1-9]\d*$/.test(text) && Number(text) <= mostDays) return Number(text);
  throw new InvalidArgumentError(`Give a number of days from 1 to ${mostDays}, or "off".`);
}

function erasure({ response, user }: Flags): Order {
  if (response && !user) return { type: 'erase response', id: response };
  if (user && !response) return { type: 'erase user', user };
  throw new Refusal('Give either --response or --user.', 2);
}

function revocation({ user, reviewers }: Flags): Order {
  if (!user === !reviewers) throw new Refusal('Give either --user or --reviewers.', 2);
  return { type: 'revoke', user: user ?? null };
}

async function run(place: Place, order: Order): Promise<void> {
  // `oathglass --help` loads this file too, and should not wait for the service's libraries.
  const { runOrder } = await import('../../src/server/admin/runOrder.ts');
  console.log(printable(await runOrder(place, order)));
}

/** `oathglass admin` */
export function define(admin: Command): void {
  admin.description("look after the service's database, whether or not the service is running");
  admin
    .command('reviewer-token')
    .description('print a reviewer token that lasts 24 hours')
    .action((flags: Flags) => run(flags, { type: 'reviewer token' }));
  admin
    .command('erase')
    .description('erase responses for good')
    .option('--response <id>', 'this response', filled)
    .option('--user <id>', 'every response of this user', filled)
    .action((flags: Flags) => run(flags, erasure(flags)));
  admin
    .command('revoke')
    .description('refuse the tokens that have been issued so far')
    .option('--user <id>', 'those of this user', filled)
    .option('--reviewers', 'those of every reviewer')
    .action((flags: Flags) => run(flags, revocation(flags)));
  admin
    .command('retention')
    .description('show or set how long responses are kept; older ones are erased at once')
    .argument('[days]', 'days since the last change, or "off"', period)
    .action((days: number | 'off' | undefined, flags: Flags) =>
      run(flags, { type: 'retention', days: days === 'off' ? null : days }),
    );
  for (const command of admin.commands) for (const flag of databaseFlags) command.addOption(flag);
}
