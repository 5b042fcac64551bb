import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hashText } from '../../engine/random.ts';
import { findToken, readToken, writeToken } from './token.ts';

const shared = {
  quiz: 'classes',
  members: [{ result: 'class_bard', scores: { faith: 61, constructor: -2.5 }, name: '' }],
};
const token = writeToken(shared);
const seeded = { seed: 4, numRuns: 300 };

describe('a token', () => {
  it('carries any party there and back, with names in any script', () => {
    const scores = fc.dictionary(fc.constantFrom('a', 'b', 'toString', '力'), fc.integer(), {
      noNullPrototype: true,
    });
    const member = fc.record({ result: fc.string(), scores, name: fc.string({ unit: 'binary' }) });
    fc.assert(
      fc.property(fc.array(member, { minLength: 1, maxLength: 8 }), (members) => {
        expect(readToken(writeToken({ quiz: 'q', members }))).toEqual({ quiz: 'q', members });
      }),
      seeded,
    );
  });

  it.each([
    '.',
    ')',
    ').',
    ']',
    '>',
    '!',
    '。',
    '）',
    '_',
    '?utm_source=chat',
    '&fbclid=x',
    '#top',
    '%29',
    ' look!',
    'fbclid',
    '-0000000',
    'utm_source=x',
  ])('survives %s after it', (tail) => {
    expect(readToken(token + tail)).toEqual(shared);
  });

  it.each(['\n', ' ', '\u00ad', '\u200b'])('survives a break by %j', (gap) => {
    expect(findToken(`?s=${token.slice(0, 20)}${gap}${token.slice(20)}`)).toEqual(shared);
  });

  it('gives nothing, and never another result, when cut short or changed anywhere', () => {
    for (let at = 0; at < token.length; at++) {
      expect(readToken(token.slice(0, at))).toBeUndefined();
      for (const letter of ['A', 'z', '0', ''].filter((each) => each !== token[at])) {
        expect(readToken(token.slice(0, at) + letter + token.slice(at + 1))).toBeUndefined();
      }
    }
  });

  it('gives a sound party or nothing for any text, even under a true checksum', () => {
    const sealed = (value) => {
      const body = `1${Buffer.from(JSON.stringify(value)).toString('base64url')}`;
      return body + hashText(body).toString(36).padStart(7, '0');
    };
    const row = fc.tuple(fc.string(), fc.array(fc.jsonValue(), { maxLength: 1 }), fc.jsonValue());
    const payload = fc.oneof(
      fc.jsonValue(),
      fc.tuple(fc.string(), fc.constant(['__proto__']), fc.oneof(row, fc.jsonValue())),
    );
    fc.assert(
      fc.property(fc.oneof(fc.string({ unit: 'binary' }), payload.map(sealed)), (text) => {
        const members = readToken(text)?.members ?? [];
        expect(
          members.every(
            ({ name, scores }) =>
              typeof name === 'string' && Object.values(scores).every(Number.isFinite),
          ),
        ).toBe(true);
      }),
      { ...seeded, numRuns: 1000 },
    );
  });

  it('is found in a message, and in a link that a redirector has wrapped', () => {
    const link = `https://example.org/r/classes/class_bard/?s=${token}`;
    expect(findToken(`Look (${link}&utm_source=x).`)).toEqual(shared);
    expect(findToken(`https://example.com/out?s=1&u=${encodeURIComponent(link)}`)).toEqual(shared);
  });
});
