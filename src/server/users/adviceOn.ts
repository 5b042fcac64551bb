import { errors } from 'jose';
import type { Settings } from '../settings.ts';
import { cited } from '../warnOnce.ts';

function adviceOnClaim(
  { claim, payload }: errors.JWTClaimValidationFailed,
  { jwtIssuer, jwtAudience }: Settings,
): string | undefined {
  const found = payload[claim];
  const has = `has ${found === undefined ? `no "${claim}"` : `the "${claim}" ${cited(String(found))}`}`;
  const against = (flag: string, wanted?: string): string =>
    `${has}, and ${flag} is ${wanted === undefined ? 'not set' : cited(wanted)}. If the token is meant for this service, make the two agree.`;
  if (claim === 'aud') return against('--jwt-audience', jwtAudience);
  if (claim === 'iss') return against('--jwt-issuer', jwtIssuer);
  if (claim === 'exp') return `${has}. Have your sign-in issue tokens that expire.`;
  if (claim === 'nbf') return "is not valid yet. Check this machine's clock.";
  return undefined;
}

/**
 * What the operator can do about a host's token that failed, to follow "A token that was refused".
 * Nothing, if no setting can be the cause, as when it has expired.
 */
export function adviceOn(error: unknown, settings: Settings): string | undefined {
  if (error instanceof errors.JWTClaimValidationFailed) return adviceOnClaim(error, settings);
  const flag = settings.jwksUrl === undefined ? '--jwt-secret' : '--jwks-url';
  const check = `Check that ${flag} is that of your sign-in.`;
  if (error instanceof errors.JWSSignatureVerificationFailed) {
    return `has a signature that does not verify. ${check}`;
  }
  if (error instanceof errors.JWKSNoMatchingKey) return `matches no key in the key set. ${check}`;
  if (error instanceof errors.JWKSMultipleMatchingKeys) {
    return 'matches several keys in the key set. Have your sign-in name its key with "kid".';
  }
  if (error instanceof errors.JOSEAlgNotAllowed || error instanceof errors.JOSENotSupported) {
    return `uses an algorithm that ${flag} cannot verify. HS256, HS384 and HS512 need --jwt-secret, and public keys need --jwks-url.`;
  }
  return undefined;
}
