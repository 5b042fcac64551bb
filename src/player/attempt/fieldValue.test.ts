import { expect, it } from 'vitest';
import { parseFieldValue } from './fieldValue.ts';

it.each([
  ['number', ' 12 ', 12],
  ['number', '-.5', -0.5],
  ['number', '4,5', 4.5],
  ['number', '１２', 12],
  ['number', '1,500', '1,500'],
  ['number', '0x10', '0x10'],
  ['number', '-', '-'],
  ['number', ' ', undefined],
  ['date', '1987-03-4', '1987-03-04'],
  ['date', '١٩٨٧-03-٤', '1987-03-04'],
  ['date', '२०३१ -12- ०५', '2031-12-05'],
  ['number', '١٢', 12],
  ['date', '19--', '19--'],
  ['text', ' １２ ', '１２'],
  ['boolean', false, false],
  ['choice', null, undefined],
])('reads the %s entry %j as %j', (type, entry, value) => {
  expect(parseFieldValue({ type }, entry, 'en')).toBe(value);
});
