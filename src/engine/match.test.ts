import { describe, expect, it } from 'vitest';
import { result, rulesWith } from '../../test/support/rules.ts';
import type { Condition } from './conditions.ts';
import { match } from './match.ts';
import type { ResultRule } from './rules.ts';

const yes: Condition = { type: 'min', dim: 'a', value: 0 };
const no: Condition = { type: 'min', dim: 'a', value: 1 };
const fallback = (id: string, conditions: Condition[] = [], priority = 0) =>
  result(id, conditions, { isFallback: true, priority });
const high = { priority: 9 };

describe('choosing a result', () => {
  it.each<[string, ResultRule[], string]>([
    [
      'takes the highest priority that holds',
      [result('x', [yes]), result('won', [yes], high)],
      'rule',
    ],
    [
      'breaks a tie of priority by file order',
      [result('won', [yes]), result('x', [yes, yes])],
      'rule',
    ],
    [
      'prefers any rule that holds to a near one',
      [result('x', [yes, yes, no], high), result('won', [yes])],
      'rule',
    ],
    ['lets a result without conditions hold', [result('x', [no]), result('won', [])], 'rule'],
    [
      'lets a fallback win by its own conditions',
      [result('x', [yes]), fallback('won', [yes], 1)],
      'rule',
    ],
    [
      'keeps a bare fallback out of the rules',
      [fallback('x', [], 9), result('won', [yes])],
      'rule',
    ],
    [
      'goes next by most passed',
      [result('x', [yes, no], high), result('won', [yes, yes, no, no])],
      'nearest',
    ],
    [
      'then by fewest failed',
      [result('x', [yes, no, no], high), result('won', [yes, no])],
      'nearest',
    ],
    ['then by priority', [result('x', [yes, no]), result('won', [yes, no], high)], 'nearest'],
    ['then by file order', [result('won', [yes, no]), result('x', [yes, no])], 'nearest'],
    [
      'never counts a fallback as nearest',
      [fallback('x', [yes, yes, no]), result('won', [yes, no])],
      'nearest',
    ],
    [
      'settles for no pass if there is no fallback',
      [result('x', [no, no]), result('won', [no])],
      'nearest',
    ],
    [
      'counts a group as one condition',
      [result('x', [{ type: 'all', of: [yes, yes] }, no]), result('won', [yes, yes, no])],
      'nearest',
    ],
    [
      'ends with the first fallback',
      [result('x', [no]), fallback('won', [no]), fallback('y', [], 9)],
      'fallback',
    ],
  ])('%s', (_, results, via) => {
    expect(match(rulesWith({ results }), {})).toMatchObject({ result: 'won', via });
  });

  it('tells which conditions each result passed and failed', () => {
    const { verdicts } = match(rulesWith({ results: [result('x', [yes, no])] }), {});
    expect(verdicts).toMatchObject([
      { result: 'x', checks: [{ passed: true }, { passed: false }] },
    ]);
  });

  it('spells a code with the right letter above 0, and the left one at 0 or below', () => {
    const outcome = match(rulesWith({ matching: 'code' }), { a: 0.5, b: 0, c: -1 });
    expect(outcome).toMatchObject({ result: 'Abc', via: 'code' });
  });

  it('gives a form its scores and no result', () => {
    const outcome = match(rulesWith({ matching: 'none', results: [result('x', [])] }), { a: 1 });
    expect(outcome).toMatchObject({ result: null, via: null, scores: { a: 1 } });
  });
});
