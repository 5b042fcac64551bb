import { sha256 } from '@noble/hashes/sha2.js';
import { base64Of, bytesOf } from '../../compile/bytes.ts';

/** How a content policy names one inline script or stylesheet. */
export function policyHash(inline: string): string {
  return `'sha256-${base64Of(sha256(bytesOf(inline)))}'`;
}
