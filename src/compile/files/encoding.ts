import { bytesToHex } from '@noble/hashes/utils.js';
import { readLegacy, type CodePage } from './codePages.ts';
import { isUtf8, readUnicode, type UnicodeForm } from './unicode.ts';

/** How a file's text is stored. */
export interface Encoding {
  name: UnicodeForm | CodePage;
  hasMark: boolean;
}

/** A file's text. `doubt` is where its reading is a guess, or (`fatal`) cannot be right. */
export interface Decoded {
  text: string;
  encoding: Encoding;
  doubt?: { offset: number; fatal: boolean; message: string };
}

const marks: [UnicodeForm, string][] = [
  ['utf8', 'efbbbf'],
  ['utf32le', 'fffe0000'],
  ['utf32be', '0000feff'],
  ['utf16le', 'fffe'],
  ['utf16be', 'feff'],
];

/** How some JSON is stored. Windows-1252 stands for any code page. */
export function detectEncoding(
  bytes: Uint8Array,
): Encoding & { name: UnicodeForm | 'Windows-1252' } {
  const start = bytesToHex(bytes.subarray(0, 4));
  const marked = marks.find(([, mark]) => start.startsWith(mark));
  if (marked) return { name: marked[0], hasMark: true };
  // JSON begins with an ASCII character, so zero bytes around it give a wide encoding away.
  if (bytes[0] === 0) return { name: bytes[1] === 0 ? 'utf32be' : 'utf16be', hasMark: false };
  if (bytes[1] === 0) return { name: bytes[2] === 0 ? 'utf32le' : 'utf16le', hasMark: false };
  return { name: isUtf8(bytes) ? 'utf8' : 'Windows-1252', hasMark: false };
}

/** Reads text however it was saved. What is not Unicode is read in the code page of `locale`. */
export function decode(bytes: Uint8Array, locale: string): Decoded {
  const encoding = detectEncoding(bytes);
  if (encoding.name === 'Windows-1252') {
    const { text, codePage, clash } = readLegacy(bytes, locale);
    const offset = clash ?? text.search(/[^\0-\x7F]/);
    const sample = text.slice(Math.max(0, offset - 8), offset + 12).replace(/\s+/g, ' ');
    const fatal = clash !== undefined;
    const message = fatal
      ? `the file is not UTF-8, and its text does not read as ${codePage} either`
      : `the file is not UTF-8, so it was read as ${codePage} (\`${sample}\`)`;
    return {
      text,
      encoding: { name: codePage, hasMark: false },
      doubt: { offset, fatal, message },
    };
  }
  const { text, isSound } = readUnicode(bytes, encoding.name);
  if (!isSound) {
    const offset = Math.max(0, text.indexOf('\uFFFD'));
    const message = `the file is marked as ${encoding.name} but holds bytes that are not`;
    return { text, encoding, doubt: { offset, fatal: true, message } };
  }
  return { text, encoding };
}
