/** A way of storing Unicode. */
export type UnicodeForm = 'utf8' | 'utf16le' | 'utf16be' | 'utf32le' | 'utf32be';

/** Whether some bytes are well-formed UTF-8. */
export function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Reads text without its byte-order mark. It is sound if saving it would give the same bytes. */
export function readUnicode(
  bytes: Uint8Array,
  form: UnicodeForm,
): { text: string; isSound: boolean } {
  if (form === 'utf8') return { text: new TextDecoder().decode(bytes), isSound: isUtf8(bytes) };

  // `TextDecoder` has no UTF-32, and in UTF-16 it would replace the half of a pair that JSON allows.
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const [width, isLittle] = [form.startsWith('utf16') ? 2 : 4, form.endsWith('le')];
  const characters: string[] = [];
  let isSound = bytes.length % width === 0;
  for (let at = 0; at + width <= bytes.length; at += width) {
    const code = width === 2 ? view.getUint16(at, isLittle) : view.getUint32(at, isLittle);
    if (code > 0x10ffff) isSound = false;
    characters.push(code > 0x10ffff ? '\uFFFD' : String.fromCodePoint(code));
  }
  const text = characters.join('');
  // In UTF-32, the two halves of a pair would be saved as one character.
  if (width === 4 && [...text].length !== characters.length) isSound = false;
  return { text: text.replace(/^\uFEFF/, ''), isSound };
}
