import { createHash } from 'node:crypto';
import type { Files } from '../../format/files.ts';

/** SHA-256 over some files and their paths, in hexadecimal. Stores hold these values. */
export function digestOf(files: Files): string {
  const hash = createHash('sha256');
  for (const [path, content] of [...files].sort(([a], [b]) => (a < b ? -1 : 1))) {
    hash.update(`${path}\0${Buffer.byteLength(content)}\0`).update(content);
  }
  return hash.digest('hex');
}
