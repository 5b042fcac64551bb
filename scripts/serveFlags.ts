import { InvalidArgumentError, Option } from 'commander';
import type { ServiceOptions } from '../src/server/runService.ts';
import { defaults, type Settings } from '../src/server/settings.ts';
import { wholeNumber } from './numberFlags.ts';

/** What `oathglass serve` is told. */
export interface Flags extends ServiceOptions {
  reviewerToken?: boolean;
}

/** An unset shell variable must not turn into "every interface" or "no issuer". */
export function filled(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('It is empty.');
  return text;
}

function yesOrNo(text: string): boolean {
  if (!/^(true|false|1|0)$/.test(text)) throw new InvalidArgumentError('Give true or false.');
  return text === 'true' || text === '1';
}

const list = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);

/** `--jwt-secret` can also be given as `OATHGLASS_JWT_SECRET`, and so on. */
function setting(flags: string, help: string, parse: (text: string) => unknown = filled): Option {
  const option = new Option(flags, help).argParser(parse);
  return option
    .env(`OATHGLASS_${option.name().toUpperCase().replaceAll('-', '_')}`)
    .default(defaults[option.attributeName() as keyof Settings]);
}

/** The options that name a database, which `oathglass admin` has too. */
export const databaseFlags: Option[] = [
  setting('--data <dir>', "the embedded database's folder"),
  setting('--database-url <url>', 'use this PostgreSQL instead').env('DATABASE_URL'),
];

/** The options of `oathglass serve`. */
export const flags: Option[] = [
  setting('--port <n>', 'the port; 0 for any free one', wholeNumber(0, 65_535)).env('PORT'),
  setting('--host <address>', 'the address to listen on'),
  ...databaseFlags,
  setting('--store <store>', 'serve published quizzes: a folder, s3://… or https://…'),
  setting('--endpoint <url>', 'an S3-compatible server for --store'),
  setting('--jwt-secret <secret>', "verify the host's tokens with this HMAC secret"),
  setting('--jwks-url <url>', "verify the host's tokens with these public keys"),
  setting('--jwt-issuer <iss>', "require this issuer in the host's tokens"),
  setting('--jwt-audience <aud>', "require this audience in the host's tokens"),
  setting('--anonymous [yes]', "issue anonymous tokens beside the host's", yesOrNo).preset('true'),
  setting('--reviewer-role <role>', 'the role that may read and erase every response'),
  setting('--role-claim <claim>', 'the claim that holds roles, if not `roles` or `role`'),
  new Option('--reviewer-token', 'print a reviewer token that lasts 24 hours'),
  setting(
    '--public-totals [yes]',
    'let anyone see totals once 100 people have finished',
    yesOrNo,
  ).preset('true'),
  setting('--origins <list>', 'the pages that may call, with commas between, or *', list).default(
    defaults.origins,
    'loopback',
  ),
  setting('--max-body <bytes>', 'the largest request', wholeNumber(1)),
  setting('--max-depth <n>', 'the deepest query', wholeNumber(2)),
  setting('--rate-limit <n>', 'requests a minute from one address; 0 for no limit', wholeNumber(0)),
  setting('--trust-proxy <n>', 'how many proxies add to X-Forwarded-For', wholeNumber(0)),
];
