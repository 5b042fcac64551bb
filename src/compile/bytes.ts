import type { Content } from '../format/files.ts';

/** Content as bytes. */
export function bytesOf(content: Content): Uint8Array {
  return typeof content === 'string' ? new TextEncoder().encode(content) : content;
}

/** Content as text. Bytes are read as UTF-8. */
export function textOf(content: Content): string {
  return typeof content === 'string'
    ? content
    : new TextDecoder('utf-8', { ignoreBOM: true }).decode(content);
}

/** One character for each byte. `TextDecoder` cannot do this: its Latin-1 is Windows-1252. */
export function latin1Of(bytes: Uint8Array): string {
  // A call takes only so many arguments.
  const step = 8192;
  let text = '';
  for (let at = 0; at < bytes.length; at += step) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + step));
  }
  return text;
}

/** Bytes in Base64, with padding. */
export function base64Of(bytes: Uint8Array): string {
  return btoa(latin1Of(bytes));
}

/** A PNG as an address that holds it. */
export function pngUri(png: Uint8Array): string {
  return `data:image/png;base64,${base64Of(png)}`;
}
