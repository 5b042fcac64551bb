import { createRemoteJWKSet, errors, jwtVerify, type JWTPayload, type JWTVerifyGetKey } from 'jose';
import { SetupFault, unavailable } from '../faults.ts';
import type { Settings } from '../settings.ts';

/** Gives the claims of a token, or rejects. */
export type Verify = (token: string) => Promise<JWTPayload>;

const shortestSecret = 32;
const tokenFaults = [
  errors.JWKSNoMatchingKey,
  errors.JWKSMultipleMatchingKeys,
  errors.JOSENotSupported,
];

function remoteKeys(url: string): JWTVerifyGetKey {
  if (!/^https?:\/\//.test(url) || !URL.canParse(url)) {
    throw new SetupFault(`--jwks-url must be a web address, and ${url} is not.`);
  }
  const keys = createRemoteJWKSet(new URL(url));
  return (header, token) =>
    keys(header, token).catch((error: unknown) => {
      // Keys that cannot be fetched say nothing against the token, so the client should try again.
      throw tokenFaults.some((fault) => error instanceof fault) ? error : unavailable(error);
    });
}

/** Verifies the tokens of the host's own sign-in, if the settings name one. */
export function hostTokens(settings: Settings): Verify | undefined {
  const { jwtSecret, jwksUrl, jwtIssuer: issuer, jwtAudience: audience } = settings;
  const wanted = { issuer, audience, clockTolerance: 5 };
  if (jwksUrl !== undefined) {
    if (jwtSecret !== undefined) throw new SetupFault('Give --jwt-secret or --jwks-url, not both.');
    const keys = remoteKeys(jwksUrl);
    return async (token) => (await jwtVerify(token, keys, wanted)).payload;
  }
  if (jwtSecret !== undefined) {
    const key = Buffer.from(jwtSecret);
    if (key.length < shortestSecret) {
      throw new SetupFault(
        `The JWT secret must have at least ${shortestSecret} bytes. \`openssl rand -hex 32\` makes one.`,
      );
    }
    const algorithms = ['HS256', 'HS384', 'HS512'];
    return async (token) => (await jwtVerify(token, key, { ...wanted, algorithms })).payload;
  }
  if (issuer ?? audience) {
    throw new SetupFault('--jwt-issuer and --jwt-audience need --jwt-secret or --jwks-url.');
  }
  return undefined;
}

/** A claim is looked for by its whole name first, since some providers name theirs with a URL. */
export function rolesIn(claims: JWTPayload, claim?: string): unknown[] {
  if (claim === undefined) return [claims.roles, claims.role].flat();
  const follow = (value: unknown, key: string): unknown => (value as JWTPayload | null)?.[key];
  return [claims[claim] ?? claim.split('.').reduce(follow, claims)].flat();
}
