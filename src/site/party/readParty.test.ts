import fc from 'fast-check';
import { expect, it } from 'vitest';
import { speaker } from '../../words/speaker.ts';
import { seatsOf } from './members.ts';
import { readParty } from './readParty.ts';
import { sayVerdict } from './sayVerdict.ts';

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
  const {
    strengths,
    blindSpots: [blindSpot],
    recruit,
  } = read(
    { matching: 'rules', dimensions, results, statRange: [0, 10] },
    ['a', 9, 2, 4],
    ['a', 9, 2, 4],
    ['b', 1, 9, 4],
  );
  expect(
    strengths.map(({ name, champions }) => [name, champions.map(({ number }) => number)]),
  ).toEqual([
    ['a', [1, 2]],
    ['b', [3]],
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
  const {
    blindSpots: [blindSpot],
    recruit,
  } = read(quiz, ['ABC', 8, 3, 1], ['AbC', 7, -5, 2]);
  expect([blindSpot.name, recruit.id]).toEqual(['low a', 'aBC']);
});

const plain = { matching: 'rules', dimensions, results: [], statRange: [0, 10] };
const coded = { ...plain, matching: 'code', poleReach: { a: 9, b: 9, c: 9 } };
const verdict = (...given) => sayVerdict(speaker('en'), read(...given));

it.each([plain, coded])('names no strength or blind spot where everything is tied', (quiz) => {
  expect(verdict(quiz, ['Ann', 0, 0, 0], ['Bo', 0, 0, 0])).toEqual({
    strengths: ['Everything is tied, so nothing stands out.'],
    blindSpot: [],
  });
});

it('names every member and every dimension of a tie', () => {
  expect(verdict(plain, ['Ann', 5, 1, 1], ['Bo', 5, 1, 1])).toEqual({
    strengths: ['a, with Ann and Bo tied in the lead.'],
    blindSpot: ['It is a tie between b and c.'],
  });
});

it('gives the same verdict in any order, and never judges an unknown score', () => {
  const score = fc.option(fc.integer({ min: -2, max: 2 }), { nil: undefined, freq: 9 });
  const member = fc.tuple(fc.constant('x'), score, score, score);
  const names = (covers) => covers.map(({ name }) => name).sort();
  fc.assert(
    fc.property(
      fc.constantFrom(plain, coded),
      fc.array(member, { minLength: 1, maxLength: 4 }),
      (quiz, members) => {
        const one = read(quiz, ...members);
        const other = read(
          { ...quiz, dimensions: [...dimensions].reverse() },
          ...[...members].reverse(),
        );
        expect([names(one.strengths), names(one.blindSpots)]).toEqual([
          names(other.strengths),
          names(other.blindSpots),
        ]);
        expect(one.unknown).toEqual(
          dimensions.filter((_, at) => members.some((each) => each[at + 1] === undefined)),
        );
        for (const { dimension } of [...one.strengths, ...one.blindSpots])
          expect(one.unknown).not.toContain(dimension);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});
