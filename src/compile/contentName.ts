import { createHash } from 'node:crypto';

/** A name that changes with the content, so that no cache serves a stale file under it. */
export function contentName(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 12);
}
