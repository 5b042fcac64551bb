import fc from 'fast-check';

/** What means something to a reader of CSV or JSON, or has tripped one. */
const textPieces = [
  ...'\n\r",;\t[]{}:\\\0\uFEFF',
  ...'__proto__ constructor toString null -1 1e999 1,500 0 x 狐 😀'.split(' '),
];

/** The same for a worksheet. */
export const xmlPieces = [
  ...'<row>|</row>|<c>|</c>|<v>|</v>|<f/>|<![CDATA[|&#x110000;|&constructor;|_xD800_'.split('|'),
  ...['<c r="XFD1"><v>1</v></c>', '<c r="1"/>', '<row r="1e999">', '<c t="s"><v>length</v></c>'],
  ...['-1', '1e999', '99999999999', '9'],
];

/** A sound file after a few edits, each of which overwrites, inserts, removes or repeats some bytes. */
export function mutated(sound: string | Uint8Array, pieces = textPieces): fc.Arbitrary<Buffer> {
  const original = Buffer.from(sound);
  const place = fc.noBias(fc.nat(original.length));
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 2 }),
    fc.constantFrom(...pieces).map((text) => Buffer.from(text)),
    fc.tuple(place, fc.nat(40)).map(([at, length]) => original.subarray(at, at + length)),
  );
  // Where nothing is given to remove, the piece overwrites as many bytes as it has.
  const edit = fc.tuple(place, piece, fc.option(fc.nat(12), { freq: 2 }));
  return fc.array(edit, { minLength: 1, maxLength: 4 }).map((edits) => {
    let bytes = original;
    for (const [at, added, removed] of edits) {
      const rest = bytes.subarray(at + (removed ?? added.length));
      bytes = Buffer.concat([bytes.subarray(0, at), added, rest]);
    }
    return bytes;
  });
}
