import fc from 'fast-check';
import { expect, it } from 'vitest';
import { speaker } from '../../words/speaker.ts';
import { chinese } from '../../words/zh/all.ts';
import { seatsOf } from '../party/members.ts';
import { sayDifferences } from './sayDifferences.ts';
import { sayRapport } from './sayRapport.ts';
import { sayRelation } from './sayRelation.ts';
import { sayShared } from './sayShared.ts';

const say = speaker('en');
const ids = ['A', 'B', 'C'];
const dimensions = ids.map((id) => ({ id, label: id, left: `low ${id}`, right: `high ${id}` }));
const results = ids.map((id) => ({ id, title: id, conditions: [] }));
const rules = { matching: 'rules', locale: 'en', dimensions, results, statRange: [0, 10] };
const code = { ...rules, matching: 'code', poleReach: { A: 10, B: 10, C: 10 } };
const votes = { ...rules, matching: 'votes' };

function compare(quiz, mine, theirs, speak = say) {
  const member = ([A, B, C, rest], name, result) => ({
    result,
    name,
    scores: Object.fromEntries(
      Object.entries({ A, B, C, '': rest }).filter(([, score]) => score !== undefined),
    ),
  });
  const pair = seatsOf(quiz, speak, [member(mine, 'You', 'A'), member(theirs, 'Bo', 'B')]);
  const { verdict, lines } = sayRapport(quiz, speak, pair) ?? {};
  return {
    shared: sayShared(quiz, speak, pair),
    differ: sayDifferences(quiz, speak, pair),
    rapport: verdict && [verdict, lines[0]],
  };
}

it('says what two players share, where they differ and how close they are', () => {
  expect(compare(rules, [9, 1, 4], [8, 6, 1])).toEqual({
    shared: ['You both scored highest in A.', 'You are closest in A.'],
    differ: ['Bo scored higher in B: 6 to 1.', 'You scored higher in C: 4 to 1.'],
    rapport: ['Alike enough', 'You are close on 1 of 3 scores.'],
  });
});

it('names a dimension that two different results both stand for', () => {
  const needs = (...dims) => dims.map((dim) => ({ type: 'min', dim, value: 3 }));
  const paired = results.map((result) => ({ ...result, conditions: needs(result.id, 'C') }));
  expect(compare({ ...rules, results: paired }, [9, 1, 4], [1, 6, 5]).shared[0]).toBe(
    'Both of your results stand for C.',
  );
});

it('speaks of poles in a code quiz, and gives a tie to neither', () => {
  expect(compare(code, [8, 0, -2], [-6, -5, -2])).toMatchObject({
    shared: ['You both lean towards low C.', 'You have the same score in C.'],
    differ: ['Bo leans towards low A, and you towards high A.', 'Bo leans further towards low B.'],
  });
});

it('gives the overlap of votes, as a range if a link left some out', () => {
  expect(compare(votes, [6, 4, 0], [2, 4, 4]).rapport[1]).toBe('Your shares overlap by 60%.');
  expect(compare(votes, [6, 3, 1], [undefined, 8, undefined, 2])).toMatchObject({
    differ: ['Bo has more of B: 80% to 30%.'],
    rapport: ['Alike enough', 'Your shares overlap by between 30% and 50%.'],
  });
});

it('says nothing where no score is known on both sides', () => {
  expect(compare(rules, [1], [undefined, 2])).toEqual({
    shared: [],
    differ: [],
    rapport: undefined,
  });
});

const score = fc.option(fc.integer({ min: -3, max: 3 }), { nil: undefined, freq: 8 });
const scores = fc.tuple(score, score, score);
const forAnyPair = (quizzes, test) =>
  fc.assert(fc.property(fc.constantFrom(...quizzes), scores, scores, test), {
    seed: 1,
    numRuns: 200,
  });

it('makes only claims that the scores bear out', () => {
  const isTop = (all, at) => all.every((each, other) => other === at || all[at] > each);
  const claims = [
    [/^You both scored highest/, (a, b, at) => isTop(a, at) && isTop(b, at)],
    [/^You have the same score/, (a, b, at) => a[at] === b[at] && a[at] !== undefined],
    [
      /^You are closest/,
      (a, b, at) => a.every((each, other) => Math.abs(each - b[other]) >= Math.abs(a[at] - b[at])),
    ],
    [/^You scored higher/, (a, b, at) => a[at] > b[at]],
    [/^Bo scored higher/, (a, b, at) => a[at] < b[at]],
    [/^You both lean/, (a, b, at, side) => side * a[at] > 0 && side * b[at] > 0],
    [/^You lean further/, (a, b, at, side) => side * a[at] > Math.max(0, side * b[at])],
    [/^Bo leans further/, (a, b, at, side) => side * b[at] > Math.max(0, side * a[at])],
    [/^Bo leans towards/, (a, b, at, side) => side * b[at] > 0 && side * a[at] < 0],
  ];
  forAnyPair([rules, code], (quiz, mine, theirs) => {
    const { shared, differ } = compare(quiz, mine, theirs);
    for (const sentence of [...shared, ...differ]) {
      const [, holds] = claims.find(([pattern]) => pattern.test(sentence));
      for (const [, pole, id] of sentence.split(', and you')[0].matchAll(/(low )?\b([ABC])\b/g))
        expect(holds(mine, theirs, ids.indexOf(id), pole ? -1 : 1), sentence).toBe(true);
    }
  });
});

it('leaves no gap unfilled in either language', () => {
  forAnyPair([rules, code, votes], (quiz, mine, theirs) => {
    for (const speak of [say, speaker('zh-CN', chinese)])
      expect(
        Object.values(compare(quiz, mine, theirs, speak))
          .flat()
          .join(),
      ).not.toMatch(/[{}]|undefined|NaN|compare\./);
  });
});

it('uses the author’s lines when either result names the other', () => {
  const [a, b, c] = results;
  const fond = { ...a, allies: [{ result: 'B', text: 'You trust B.' }] };
  const wary = { ...b, rivals: [{ result: 'A', text: 'You doubt A.' }] };
  expect(sayRelation(say, fond, b)).toEqual({ verdict: 'Natural allies', lines: ['You trust B.'] });
  expect(sayRelation(say, a, wary)).toEqual({
    verdict: 'Born rivals',
    lines: ['Their result, B, says: “You doubt A.”'],
  });
  expect(sayRelation(say, fond, wary).verdict).toBe('Allies and rivals at once');
  expect(sayRelation(say, fond, c)).toBeUndefined();
});
