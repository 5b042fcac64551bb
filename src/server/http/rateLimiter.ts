import type { IncomingMessage } from 'node:http';
import { boundedCache } from '../boundedCache.ts';
import type { Settings } from '../settings.ts';
import { clientAddress } from './clientAddress.ts';

const minute = 60_000;

/**
 * Counts a request, and gives the seconds that its sender must wait, or 0. It counts by address, not
 * by user, since anyone can have as many anonymous users as they like.
 */
export function rateLimiter({
  rateLimit,
  trustProxy,
}: Settings): (request: IncomingMessage) => number {
  if (rateLimit === 0) return () => 0;
  const windows = boundedCache<{ count: number; ends: number }>(50_000);
  return (request) => {
    const address = clientAddress(request, trustProxy);
    const now = Date.now();
    const known = windows.get(address);
    const window = known && known.ends > now ? known : { count: 0, ends: now + minute };
    windows.set(address, window);
    return ++window.count > rateLimit ? Math.ceil((window.ends - now) / 1000) : 0;
  };
}
