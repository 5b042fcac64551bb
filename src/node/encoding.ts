import { Readable } from 'node:stream';
import iconv from 'iconv-lite';
import { detectEncoding, type Encoding } from '../compile/files/encoding.ts';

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
      const { name } = detectEncoding(first.subarray(0, 4));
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
