import { createRemoteJWKSet, errors, jwtVerify, type JWTPayload, type JWTVerifyGetKey } from 'jose';
import { Outage, SetupFault, unavailable } from '../faults.ts';
import type { Settings } from '../settings.ts';
import { warnOnce } from '../warnOnce.ts';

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
      if (tokenFaults.some((fault) => error instanceof fault)) throw error;
      // Keys that cannot be fetched say nothing against the token, so the client should try again.
      const { message, cause } = error as Error & { cause?: { code?: string } };
      throw unavailable(
        new Outage(
          'key set',
          `The key set cannot be read: ${cause?.code ?? message}. Check that --jwks-url gives a JSON Web Key Set, with no redirect, to this machine.`,
        ),
      );
    });
}

/** Verifies the tokens of the host's own sign-in, if the settings name one. */
export function hostTokens(settings: Settings): Verify | undefined {
  const { jwtSecret, jwksUrl, jwtIssuer: issuer, jwtAudience: audience } = settings;
  const wanted = { issuer, audience, clockTolerance: 5 };
  if (jwksUrl !== undefined) {
    if (jwtSecret !== undefined) throw new SetupFault('Give --jwt-secret or --jwks-url, not both.');
    const keys = remoteKeys(jwksUrl);
    if (audience === undefined) {
      warnOnce(
        'start',
        `--jwks-url is set without --jwt-audience, so every token that has an "aud" is refused. Set --jwt-audience to the audience of this application's tokens.`,
      );
    }
    // A provider may sign for all its customers' applications with one key set.
    return async (token) => {
      const { payload } = await jwtVerify(token, keys, { ...wanted, requiredClaims: ['exp'] });
      if (audience === undefined && payload.aud !== undefined) {
        throw new errors.JWTClaimValidationFailed('unexpected "aud" claim value', payload, 'aud');
      }
      return payload;
    };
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
