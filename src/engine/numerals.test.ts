import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readNumber } from './numerals.ts';

it.each([
  ['١٢', 12],
  ['۱۲٫۵', 12.5],
  ['١٬٥٠٠', 1500],
  ['१२', 12],
  ['๑๒', 12],
  ['𝟙𝟚', 12],
  ['二〇三一', 2031],
  ['－１。５', -1.5],
  ['\u200E−5', -5],
  ['0,125', 0.125],
  [',5', 0.5],
  ['3,1416', 3.1416],
  ['1234,567', 1234.567],
  ['1.500', 1.5],
  ['1 500', 1500],
  ["1'500.25", 1500.25],
  ['1,500.5', 1500.5],
  ['1.500,5', 1500.5],
  ['1,234,567', 1234567],
  ['12,34,567', 1234567],
  ['7.', 7],
])('reads %j as %d', (text, value) => {
  expect(readNumber(text, { locale: 'en' })).toBe(value);
});

it.each(['1,500', '', '-', '.', '1 5', '1,2,3', '1.500.5', '10²', '½', '1e3', '十二', '12 days'])(
  'reads no number in %j',
  (text) => expect(readNumber(text, { locale: 'en' })).toBeUndefined(),
);

it('doubts a point before three digits only where the language groups with one', () => {
  expect(readNumber('1.500', { locale: 'de' })).toBeUndefined();
  expect(readNumber('1.5', { locale: 'de' })).toBe(1.5);
});

it('takes such a mark for thousands when the number must be whole', () => {
  expect(readNumber('1,500', { locale: 'en', isWhole: true })).toBe(1500);
  expect(readNumber('1.500', { locale: 'de', isWhole: true })).toBe(1500);
  expect(readNumber('1,5', { locale: 'en', isWhole: true })).toBe(1.5);
});

it('reads back what any language writes, in any system of digits', () => {
  const written = fc.record({
    locale: fc.constantFrom('en', 'de', 'fr', 'de-CH', 'hi', 'ar', 'fa', 'sv', 'es', 'he'),
    numberingSystem: fc.constantFrom(...Intl.supportedValuesOf('numberingSystem')),
    hundredths: fc.integer({ min: -1e9, max: 1e9 }),
  });
  fc.assert(
    fc.property(written, ({ locale, numberingSystem, hundredths }) => {
      const value = hundredths / 100;
      const text = value.toLocaleString(locale, { numberingSystem, minimumFractionDigits: 2 });
      expect(readNumber(text, { locale }), text).toBe(value);
    }),
    { seed: 1, numRuns: 400 },
  );
});
