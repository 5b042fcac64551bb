import { isUtf8 } from 'node:buffer';
import { Readable } from 'node:stream';
import iconv from 'iconv-lite';
import { readLegacy, type CodePage } from './codePages.ts';

/** How a file's text is stored. */
export interface Encoding {
  name: 'utf8' | 'utf16le' | 'utf16be' | 'utf32le' | 'utf32be' | CodePage;
  hasMark: boolean;
}

/** A file's text. `doubt` is where its reading is a guess, or (`fatal`) cannot be right. */
export interface Decoded {
  text: string;
  encoding: Encoding;
  doubt?: { offset: number; fatal: boolean; message: string };
}

const marks: [Encoding['name'], string][] = [
  ['utf8', 'efbbbf'],
  ['utf32le', 'fffe0000'],
  ['utf32be', '0000feff'],
  ['utf16le', 'fffe'],
  ['utf16be', 'feff'],
];

function detect(bytes: Buffer): Encoding {
  const start = bytes.subarray(0, 4).toString('hex');
  const marked = marks.find(([, mark]) => start.startsWith(mark));
  if (marked) return { name: marked[0], hasMark: true };
  // JSON begins with an ASCII character, so zero bytes around it give a wide encoding away.
  if (bytes[0] === 0) return { name: bytes[1] === 0 ? 'utf32be' : 'utf16be', hasMark: false };
  if (bytes[1] === 0) return { name: bytes[2] === 0 ? 'utf32le' : 'utf16le', hasMark: false };
  return { name: isUtf8(bytes) ? 'utf8' : 'Windows-1252', hasMark: false };
}

/** Reads text however it was saved. What is not Unicode is read in the code page of `locale`. */
export function decode(bytes: Buffer, locale: string): Decoded {
  const encoding = detect(bytes);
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
  const text = iconv.decode(bytes, encoding.name);
  if (!encode(text, encoding).equals(bytes)) {
    const offset = Math.max(0, text.indexOf('\uFFFD'));
    const message = `the file is marked as ${encoding.name} but holds bytes that are not`;
    return { text, encoding, doubt: { offset, fatal: true, message } };
  }
  return { text, encoding };
}

/** Stores text the way that it was found. */
export function encode(text: string, { name, hasMark }: Encoding): Buffer {
  return iconv.encode(text, name, { addBOM: hasMark });
}

/** Reads a stream of text as it comes. Without a sign of a wider encoding it is UTF-8. */
export function decodeStream(bytes: AsyncIterable<Buffer>): Readable {
  async function* chunks(): AsyncGenerator<string> {
    let decoder: ReturnType<typeof iconv.getDecoder> | undefined;
    let start = Buffer.alloc(0);
    const decoderFor = (first: Buffer): NonNullable<typeof decoder> => {
      const { name } = detect(first.subarray(0, 4));
      return iconv.getDecoder(name === 'Windows-1252' ? 'utf8' : name);
    };
    for await (const chunk of bytes) {
      if (decoder) {
        yield decoder.write(chunk);
        continue;
      }
      // A pipe may deliver fewer than the four bytes that tell the encodings apart.
      start = Buffer.concat([start, chunk]);
      if (start.length >= 4) yield (decoder = decoderFor(start)).write(start);
    }
    if (!decoder) yield (decoder = decoderFor(start)).write(start);
    yield decoder.end() ?? '';
  }
  return Readable.from(chunks());
}
