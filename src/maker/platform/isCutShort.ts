import { latin1Of } from '../../compile/bytes.ts';

function isJpegCutShort(bytes: Uint8Array): boolean {
  // The segments before the first scan are stepped over, as a thumbnail in one has an end of its own.
  let at = 2;
  while (bytes[at] === 0xff && bytes[at + 1] !== 0xda) {
    at += bytes[at + 1] === 0xff ? 1 : 2 + (bytes[at + 2] ?? 0) * 256 + (bytes[at + 3] ?? 0);
  }
  for (let end = bytes.length - 2; end >= at; end--) {
    if (bytes[end] === 0xff && bytes[end + 1] === 0xd9) return false;
  }
  return true;
}

function isPngCutShort(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = 8; at + 8 <= bytes.length; at += 12 + view.getUint32(at)) {
    if (latin1Of(bytes.subarray(at + 4, at + 8)) === 'IEND') return false;
  }
  return true;
}

/** Whether a JPEG or a PNG stops before its end. Firefox and Safari would draw the part that is there. */
export function isCutShort(bytes: Uint8Array): boolean {
  const start = latin1Of(bytes.subarray(0, 4));
  if (start.startsWith('\xFF\xD8')) return isJpegCutShort(bytes);
  return start === '\x89PNG' && isPngCutShort(bytes);
}
