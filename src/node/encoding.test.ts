import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { expect, it } from 'vitest';
import { decodeStream, encode } from './encoding.ts';

it.each(['utf8', 'utf16le', 'utf16be', 'utf32le'] as const)(
  'reads a stream in %s that arrives a byte at a time',
  async (name) => {
    const bytes = [...encode('["café"]', { name, hasMark: true })].map((byte) => Buffer.of(byte));
    expect(await text(decodeStream(Readable.from(bytes)))).toBe('["café"]');
  },
);

it('reads a stream that is too short to show its encoding', async () => {
  expect(await text(decodeStream(Readable.from([Buffer.from('[]')])))).toBe('[]');
});
