import type { Content, Files } from '../../format/files.ts';

/** Files in an order that is the same on every machine. Stored digests depend on it. */
export function inPathOrder(files: Files): [path: string, content: Content][] {
  return [...files].sort(([a], [b]) => (a < b ? -1 : 1));
}
