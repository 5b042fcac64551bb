import { decodeJwt, errors } from 'jose';
import { LRUCache } from 'lru-cache';
import { codeOf, refusal } from '../faults.ts';
import type { Settings } from '../settings.ts';
import { isIdentifier } from '../storable.ts';
import { rolesIn, type Verify } from './hostTokens.ts';
import { ownIssuer, type OwnTokens } from './ownTokens.ts';

/** Whoever a verified token speaks for. */
export interface User {
  id: string;
  /** May read everyone's responses. */
  isReviewer: boolean;
}

/** Knows who is asking. */
export interface Users {
  identify(authorization: string | undefined): Promise<User>;
  anonymousToken(): Promise<string>;
}

const refused = (why: string): Error => refusal('UNAUTHENTICATED', `The token is refused: ${why}.`);

/** Accepts the service's own tokens and, if there is a `host`, the host's. */
export function createUsers(settings: Settings, own: OwnTokens, host?: Verify): Users {
  const allowsAnonymous = settings.anonymous || !host;
  // A player sends one token many times a minute, and a signature costs more to check than a write.
  const verified = new LRUCache<string, { user: User; until: number }>({ max: 10_000 });

  async function verify(token: string): Promise<{ user: User; until: number }> {
    const isOwn = !host || decodeJwt(token).iss === ownIssuer;
    const claims = await (isOwn ? own.verify(token) : host(token));
    const { sub: id, exp = Infinity } = claims;
    if (!isIdentifier(id)) throw refused('its "sub" must be a text of 1 to 255 characters');
    if (!isOwn && id.startsWith(ownIssuer)) throw refused(`its "sub" begins with ${ownIssuer}`);
    const isReviewer = isOwn
      ? claims.reviewer === true
      : rolesIn(claims, settings.roleClaim).includes(settings.reviewerRole);
    if (isOwn && !isReviewer && !allowsAnonymous) throw refused('anonymous users are not allowed');
    return { user: { id, isReviewer }, until: Math.min(exp * 1000, Date.now() + 60_000) };
  }

  return {
    async identify(authorization = '') {
      const token = /^Bearer +(\S+)$/i.exec(authorization)?.[1];
      if (!token) throw refusal('UNAUTHENTICATED', 'Send a token as "Authorization: Bearer …".');
      const known = verified.get(token);
      if (known && known.until > Date.now()) return known.user;
      const found = await verify(token).catch((error: unknown) => {
        if (codeOf(error)) throw error;
        throw refused(error instanceof errors.JOSEError ? error.message : 'it cannot be verified');
      });
      verified.set(token, found);
      return found.user;
    },
    async anonymousToken() {
      if (allowsAnonymous) return own.anonymous();
      throw refusal('FORBIDDEN', 'This service issues no anonymous tokens. Sign in to its host.');
    },
  };
}
