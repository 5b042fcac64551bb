import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newId } from './newId.ts';
import { id } from './schemas/fields.ts';

test.each([
  ['The Night Owl', 'night-owl'],
  ['What do you pack for a long trip?', 'what-pack-for'],
  ['Crème brûlée', 'creme-brulee'],
  ['I’m in!', 'im-in'],
  ['Type A', 'type-a'],
  ['Тихий герой', 'тихий-герой'],
  ['守护者', '守护者'],
  ['周末的早晨你最想做什么？', '周末的早晨你最想'],
  ['हिन्दी', 'हिन्दी'],
  ['がんばる', 'がんばる'],
  ['🦊❤️', 'result'],
  ['__proto__', 'proto'],
  ['Con', 'con-2'],
])('%s gives %s', (words, expected) => {
  expect(newId(words, [], 'result')).toBe(expected);
});

test('an id that is taken, in any letter case, gets a number', () => {
  expect(newId('Fox', ['Fox', 'fox-2'], 'result')).toBe('fox-3');
});

test('any words give a short, new id that the compiler reads unchanged', () => {
  const words = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: 'grapheme' }));
  fc.assert(
    fc.property(words, (text) => {
      const first = newId(text, [], 'option');
      expect(id.parse(first)).toBe(first);
      expect([...first].length).toBeLessThanOrEqual(26);
      expect(newId(text, [first], 'option')).not.toBe(first);
    }),
    { seed: 1, numRuns: 300 },
  );
});
