import { decodeJwt, errors, type JWTPayload } from 'jose';
import { boundedCache } from '../boundedCache.ts';
import { codeOf, refusal } from '../faults.ts';
import type { Settings } from '../settings.ts';
import { isIdentifier } from '../storable.ts';
import { warnOnce } from '../warnOnce.ts';
import { adviceOn } from './adviceOn.ts';
import { rolesIn, type Verify } from './hostTokens.ts';
import { ownIssuer, type OwnTokens } from './ownTokens.ts';
import type { IsRevoked } from './revocations.ts';

/** Whoever a verified token speaks for. */
export interface User {
  id: string;
  /** May read and erase everyone's responses. */
  isReviewer: boolean;
}

/** Knows who is asking. */
export interface Users {
  identify(authorization: string | undefined): Promise<User>;
  anonymousToken(): Promise<string>;
}

/** What a token says. Times are in milliseconds. */
interface Verified {
  user: User;
  /** 0 if the token does not say, so that any revocation covers it. */
  issuedAt: number;
  /** When it must be verified again. */
  until: number;
}

const refused = (why: string): Error => refusal('UNAUTHENTICATED', `The token is refused: ${why}.`);

/** Logs that someone who is no reviewer asked for others' responses. */
export function warnOfMissingRole(): void {
  warnOnce(
    'role',
    "A user without the reviewer role asked for others' responses. If they should have it, check --reviewer-role and --role-claim, or use --reviewer-token.",
  );
}

/** Refuses anyone but a reviewer. `action` follows "Only a reviewer may". */
export function requireReviewer({ isReviewer }: User, action: string): void {
  if (isReviewer) return;
  warnOfMissingRole();
  throw refusal('FORBIDDEN', `Only a reviewer may ${action}.`);
}

function warnOfAnonymous(): void {
  warnOnce(
    'anonymous',
    "A player who is not signed in was refused. Have the page send your sign-in's token, or set --anonymous.",
  );
}

/** Accepts the service's own tokens and, if there is a `host`, the host's. */
export function createUsers(
  settings: Settings,
  own: OwnTokens,
  isRevoked: IsRevoked,
  host?: Verify,
): Users {
  const allowsAnonymous = settings.anonymous || !host;
  // A player sends one token many times a minute, and a signature costs more to check than a write.
  const verified = boundedCache<Verified>(10_000);

  function verifyOwn(token: string): Promise<JWTPayload> {
    return own.verify(token).catch((error: unknown) => {
      if (error instanceof errors.JWSSignatureVerificationFailed) {
        warnOnce(
          'own token',
          'A token from another database was refused. Unless you revoked the tokens, keep --data on a disk that lasts, and give all servers one DATABASE_URL.',
        );
      }
      throw error;
    });
  }

  async function verifyHosts(token: string): Promise<JWTPayload> {
    if (!host) {
      warnOnce(
        'no host',
        'A token that this service did not issue was refused. To accept your sign-in, set --jwt-secret or --jwks-url.',
      );
      throw refused('this service did not issue it');
    }
    return host(token).catch((error: unknown) => {
      const advice = adviceOn(error, settings);
      if (advice) warnOnce('token', `A token that was refused ${advice}`);
      throw error;
    });
  }

  async function verify(token: string): Promise<Verified> {
    const isOwn = decodeJwt(token).iss === ownIssuer;
    const claims = await (isOwn ? verifyOwn(token) : verifyHosts(token));
    const { sub: id, iat = 0, exp = Infinity } = claims;
    if (!isIdentifier(id)) {
      warnOnce(
        'token',
        `A token that was refused has no usable "sub". Have your sign-in put the user's id there, as text.`,
      );
      throw refused('its "sub" must be a text of 1 to 255 characters');
    }
    if (!isOwn && id.startsWith(ownIssuer)) throw refused(`its "sub" begins with ${ownIssuer}`);
    const isReviewer = isOwn
      ? claims.reviewer === true
      : rolesIn(claims, settings.roleClaim).includes(settings.reviewerRole);
    if (isOwn && !isReviewer && !allowsAnonymous) {
      warnOfAnonymous();
      throw refused('anonymous users are not allowed');
    }
    return {
      user: { id, isReviewer },
      issuedAt: Math.round(iat * 1000),
      until: Math.min(exp * 1000, Date.now() + 60_000),
    };
  }

  return {
    async identify(authorization = '') {
      const token = /^Bearer +(\S+)$/i.exec(authorization)?.[1];
      if (!token) {
        warnOnce(
          'no token',
          'A request came with no token. If it sent one, have your proxy pass the Authorization header on.',
        );
        throw refusal('UNAUTHENTICATED', 'Send a token as "Authorization: Bearer …".');
      }
      let found = verified.get(token);
      if (!found || found.until <= Date.now()) {
        found = await verify(token).catch((error: unknown) => {
          if (codeOf(error)) throw error;
          throw refused(
            error instanceof errors.JOSEError ? error.message : 'it cannot be verified',
          );
        });
        verified.set(token, found);
      }
      if (await isRevoked(found.user, found.issuedAt)) {
        throw refused(
          found.issuedAt
            ? 'it has been revoked'
            : 'it has no "iat" to show that it is newer than a revocation',
        );
      }
      return found.user;
    },
    async anonymousToken() {
      if (allowsAnonymous) return own.anonymous();
      warnOfAnonymous();
      throw refusal('FORBIDDEN', 'This service issues no anonymous tokens. Sign in to its host.');
    },
  };
}
