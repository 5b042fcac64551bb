import { jwtVerify, SignJWT, type JWTPayload } from 'jose';
import { randomBytes, randomUUID } from 'node:crypto';
import type { Database } from '../database/Database.ts';
import { reviewerIssueTime } from './revocations.ts';

/** The issuer of the service's own tokens. Their users' ids begin with it too. */
export const ownIssuer = 'oathglass:';

/** The tokens that the service issues itself. */
export interface OwnTokens {
  anonymous(): Promise<string>;
  reviewer(): Promise<string>;
  verify(token: string): Promise<JWTPayload>;
}

/** Signs under a secret that the first server on a database generates, and the others find there. */
export async function ownTokens(database: Database): Promise<OwnTokens> {
  const [secret] = await database.query<{ value: string }>(
    `insert into oathglass_secrets (name, value) values ('tokens', $1)
     on conflict (name) do update set name = excluded.name returning value`,
    [randomBytes(32).toString('hex')],
  );
  if (!secret) throw new Error('The database kept no secret.');
  const key = Buffer.from(secret.value, 'hex');
  const draft = (kind: string, claims: JWTPayload): SignJWT =>
    new SignJWT(claims)
      .setProtectedHeader({ alg: 'HS256' })
      .setIssuer(ownIssuer)
      .setSubject(`${ownIssuer}${kind}:${randomUUID()}`)
      .setIssuedAt();

  return {
    // It does not expire, since it is the only way back to its user's responses.
    anonymous: () => draft('anonymous', {}).sign(key),
    // Its time has milliseconds, so that it can follow a revocation within the second.
    reviewer: async () =>
      draft('reviewer', { reviewer: true })
        .setIssuedAt((await reviewerIssueTime(database)).getTime() / 1000)
        .setExpirationTime('24h')
        .sign(key),
    verify: async (token) => (await jwtVerify(token, key, { algorithms: ['HS256'] })).payload,
  };
}
