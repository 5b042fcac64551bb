import { expect, test } from 'vitest';
import { record, travel } from './history.ts';

test('keystrokes in one field are undone together, until a pause', () => {
  const type = (history, [draft, mergeKey, at]) =>
    record(history, { draft, mergeKey, at, label: '', route: '' });
  const typed = [
    ['a', 'x', 0],
    ['ab', 'x', 100],
    ['abc', 'x', 9000],
    ['abcd', 'y', 9100],
  ].reduce(type, { draft: '', past: [], future: [] });
  expect(typed.past.map(({ draft }) => draft)).toEqual(['', 'ab', 'abc']);
  const undone = travel(travel(typed, 'past'), 'past');
  expect([undone.draft, travel(undone, 'future').draft]).toEqual(['ab', 'abc']);
  expect(type(undone, ['new', 'y', 9200]).future).toEqual([]);
});
