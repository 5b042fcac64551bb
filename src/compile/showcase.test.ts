import { describe, expect, it } from 'vitest';
import { choice, result, rulesWith } from '../../test/support/rules.ts';
import { match } from '../engine/match.ts';
import type { Rules } from '../engine/rules.ts';
import type { WrittenResult } from './schemas/result.ts';
import { showcaseScores } from './showcase.ts';
import { statRangeOf } from './statRange.ts';

const questions = Array.from({ length: 20 }, (_, index) =>
  choice(`q${index}`, { a: 1 }, { b: 1 }, { c: 1 }, {}),
);
const needs = (id: string, value: number, more?: Partial<WrittenResult>): WrittenResult => ({
  ...result(id, [{ type: 'min', dim: 'a', value }]),
  title: id,
  ...more,
});
const rest = { ...result('rest', [], { isFallback: true }), title: 'Rest' };
const quizOf = (...results: WrittenResult[]): Rules<WrittenResult> => ({
  ...rulesWith({ questions }),
  results,
});
const resultsShown = (rules: Rules<WrittenResult>) =>
  showcaseScores(rules).map((scores) => scores && match(rules, scores).result);

describe('showcase scores', () => {
  it('really give each result, even one that a single play in a trillion reaches', () => {
    const rules = quizOf(needs('rare', 20, { priority: 1 }), needs('common', 5), rest);
    expect(resultsShown(rules)).toEqual(['rare', 'common', 'rest']);
  });

  it('are absent for a result that is out of reach, or always outranked', () => {
    const rules = quizOf(needs('beyond', 21), needs('common', 5), needs('outranked', 6), rest);
    expect(resultsShown(rules)).toEqual([undefined, 'common', undefined, 'rest']);
  });

  it('spell each code of a code quiz', () => {
    const rules = quizOf(...['ABC', 'abc', 'aBc'].map((id) => needs(id, 0, { conditions: [] })));
    expect(resultsShown({ ...rules, matching: 'code' })).toEqual(['ABC', 'abc', 'aBc']);
  });

  it('give each of 200 results the lead in votes', () => {
    const ids = Array.from({ length: 200 }, (_, at) => `r${at}`);
    const vote = (at: number) => ({ [`r${at % 200}`]: 1 });
    const showcases = showcaseScores({
      matching: 'votes',
      dimensions: ids.map((id) => ({ id, label: id, left: '', right: '' })),
      questions: [0, 1, 2, 3, 4, 5, 6, 7].map((at) =>
        choice(`q${at}`, ...Array.from({ length: 50 }, (_, each) => vote(50 * at + each))),
      ),
      results: ids.map((id) => needs(id, 0, { conditions: [] })),
    });
    const leaders = showcases.map((scores = {}) => {
      const most = Math.max(...Object.values(scores));
      return ids.filter((id) => scores[id] === most).join();
    });
    expect(leaders).toEqual(ids);
  });

  it('are a profile’s own numbers within the possible scores, or else those of a play', () => {
    const profiles = [{ a: 3, b: 4, c: 5 }, { a: 30, b: 0, c: 0 }, { a: 9, c: 2 }, { a: 9 }];
    const results = profiles.map((profile, at) => needs(`r${at}`, 0, { profile }));
    const rules = {
      ...quizOf(needs('edge', 0, { profile: { a: 9, c: 10 } }), ...results),
      matching: 'profile',
    } as const;
    expect(showcaseScores(rules)[1]).toEqual(profiles[0]);
    expect(resultsShown(rules).at(-1)).toBe('r3');
    expect(showcaseScores({ ...rules, results: results.slice(0, 2) })[1]).toEqual({
      a: 20,
      b: 0,
      c: 0,
    });
  });

  it('are the author’s own only if those give the result', () => {
    const written = (a: number) => quizOf(needs('own', 5, { showcaseScores: { a } }), rest);
    expect(showcaseScores(written(17))[0]).toEqual({ a: 17, b: 0, c: 0 });
    expect(resultsShown(written(1))).toEqual(['own', 'rest']);
  });

  it('fit on the stat bars, fractions too', () => {
    const ranked = quizOf(needs('top', 0, { conditions: [{ type: 'top_is', dim: 'a' }] }));
    expect(statRangeOf(ranked, [{ a: 10 }])).toEqual([0, 11]);
    expect(statRangeOf(ranked, [{ a: 2.2 }])).toEqual([0, 2.2]);
  });
});
