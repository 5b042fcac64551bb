import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { bytesOf } from '../../compile/bytes.ts';
import { inPathOrder } from '../../compile/files/inPathOrder.ts';
import type { Files } from '../../format/files.ts';

/** SHA-256 over some files and their paths, in hexadecimal. Stores hold these values. */
export function digestOf(files: Files): string {
  const hash = sha256.create();
  for (const [path, content] of inPathOrder(files)) {
    const bytes = bytesOf(content);
    hash.update(bytesOf(`${path}\0${bytes.length}\0`)).update(bytes);
  }
  return bytesToHex(hash.digest());
}
