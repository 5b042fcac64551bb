import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type { Content } from '../format/files.ts';
import { bytesOf } from './bytes.ts';

/** A name that changes with the content, so that no cache serves a stale file under it. */
export function contentName(content: Content): string {
  return bytesToHex(sha256(bytesOf(content))).slice(0, 12);
}
