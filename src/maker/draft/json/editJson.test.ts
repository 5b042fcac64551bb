import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseJson } from '../../../compile/files/parseJson.ts';
import { editJson } from './editJson.ts';

const edited = (text, ...edits) => editJson(text, parseJson(text).tree, edits);
const commentsIn = (text) => (text.match(/note\d+/g) ?? []).sort();

describe('an edit of JSON text', () => {
  const list = '[\r\n\t// note1\r\n\t"a", // note2\r\n\t"b" /* note3 */,\r\n\t"c",\r\n]';

  test('changes a value and nothing else', () => {
    expect(edited(list, { path: [1], set: 'x"y' })).toBe(list.replace('"b"', '"x\\"y"'));
  });

  test('moves an item with the comments above and beside it', () => {
    expect(edited(list, { path: [0], moveTo: 2 })).toBe(
      '[\r\n\t"b", /* note3 */\r\n\t"c",\r\n\t// note1\r\n\t"a" // note2\r\n]',
    );
  });

  test('adds a field in the manner of its neighbours', () => {
    expect(edited('{ "a": 1 }', { path: ['b', 'c'], set: 2 })).toBe('{ "a": 1, "b": { "c": 2 } }');
    expect(edited('{\n    "a": 1\n}', { path: ['b'], set: 2 })).toBe(
      '{\n    "a": 1,\n    "b": 2\n}',
    );
  });

  test('finds a field whose name has stray spaces, as the compiler does', () => {
    expect(edited('{"a ": 1}', { path: ['a'], rename: 'b' })).toBe('{"b": 1}');
  });

  test('that removes what is not there changes nothing', () => {
    expect(edited(list, { path: [7, 'a'], set: undefined })).toBe(list);
  });
});

describe('any edits of any layout', () => {
  const gap = fc.constantFrom('', ' ', '\n  ', ' // #\n', '/* #, ] */', '\n// #, "\n ', '\r\n');
  const shape = fc.array(fc.array(fc.nat(9), { maxLength: 3 }), { minLength: 1, maxLength: 4 });
  const step = fc.record({
    kind: fc.constantFrom('set', 'remove', 'insert', 'move'),
    row: fc.nat(),
    at: fc.nat(),
    to: fc.nat(),
  });

  test('give the value that they should, and keep every comment', () => {
    const property = fc.property(
      shape,
      fc.infiniteStream(gap),
      fc.array(step, { maxLength: 6 }),
      (rows, gaps, steps) => {
        let count = 0;
        const space = () => gaps.next().value.replace('#', () => `note${count++}`);
        const write = (value) =>
          Array.isArray(value)
            ? `[${space()}${value.map((each) => write(each) + space()).join(`,${space().replace(/note\d+/, '')}`)}]`
            : String(value);
        const text = write(rows);
        const expected = structuredClone(rows);
        const edits = steps.map(({ kind, row, at, to }) => {
          const isOuter = kind === 'move' && row % 2 === 0;
          const items = isOuter ? expected : expected[row % expected.length];
          const index = at % (items.length || 1);
          const path = isOuter ? [index] : [row % expected.length, index];
          if (kind === 'insert' || items.length === 0)
            return (items.splice(index, 0, to), { path, insert: to });
          if (kind === 'set') return ((items[index] = to), { path, set: to });
          const [item] = items.splice(index, 1);
          if (kind === 'remove') return { path, set: undefined };
          const moveTo = to % (items.length + 1);
          return (items.splice(moveTo, 0, item), { path, moveTo });
        });
        const after = edited(text, ...edits);
        expect(parseJson(after).value, after).toEqual(expected);
        expect(commentsIn(after)).toEqual(commentsIn(text));
      },
    );
    fc.assert(property, { seed: 15, numRuns: 500 });
  });
});
