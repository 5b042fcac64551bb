import { expect, it } from 'vitest';
import { speaker } from '../../engine/words/say.ts';
import { seatsOf } from './members.ts';
import { readParty } from './readParty.ts';

const dimensions = ['a', 'b', 'c'].map((id) => ({
  id,
  label: id,
  left: `low ${id}`,
  right: `high ${id}`,
  leftCode: id,
  rightCode: id.toUpperCase(),
}));
const read = (quiz, ...members) =>
  readParty(
    quiz,
    seatsOf(
      quiz,
      speaker('en'),
      members.map(([result, a, b, c]) => ({ result, name: result, scores: { a, b, c } })),
    ),
  );

it('finds the blind spot where nobody is good, and not where one member carries the rest', () => {
  const results = dimensions.map(({ id }) => ({ id, conditions: [{ type: 'top_is', dim: id }] }));
  const { strengths, blindSpot, recruit } = read(
    { dimensions, results, statRange: [0, 10] },
    ['a', 9, 0, 4],
    ['a', 9, 0, 4],
    ['b', 1, 9, 4],
  );
  expect(strengths.map(({ name, champion }) => [name, champion.number])).toEqual([
    ['a', 1],
    ['b', 3],
  ]);
  expect([blindSpot.name, recruit.id]).toEqual(['c', 'c']);
});

it('counts both poles in a code quiz', () => {
  const results = ['ABC', 'AbC', 'aBC'].map((id) => ({ id, conditions: [] }));
  const quiz = {
    matching: 'code',
    dimensions,
    results,
    statRange: [-9, 9],
    poleReach: { a: 9, b: 9, c: 9 },
  };
  const { blindSpot, recruit } = read(quiz, ['ABC', 8, 3, 1], ['AbC', 7, -5, 2]);
  expect([blindSpot.name, recruit.id]).toEqual(['low a', 'aBC']);
});
