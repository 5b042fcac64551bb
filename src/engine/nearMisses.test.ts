import { describe, expect, it } from 'vitest';
import { result, rulesWith } from '../../test/support/rules.ts';
import { nearMisses } from './nearMisses.ts';

const needs = (id: string, value: number) => result(id, [{ type: 'min', dim: 'a', value }]);

describe('near misses', () => {
  it('come nearest first, without the result itself or a bare fallback', () => {
    const results = [needs('own', 0), needs('far', 9), needs('near', 4), needs('outranked', 1)];
    const rules = rulesWith({ results: [...results, result('rest', [], { isFallback: true })] });
    expect(nearMisses(rules, 'own', { a: 3 })).toMatchObject([
      { result: { id: 'outranked' }, shortfall: 0, failed: [] },
      { result: { id: 'near' }, shortfall: 1, failed: [{ actual: 3 }] },
      { result: { id: 'far' }, shortfall: 6 },
    ]);
  });

  it('flip the weakest letter of a code first, and leave out an id that is no code', () => {
    const results = ['ABc', 'aBc', 'Abc', 'typo'].map((id) => result(id, []));
    const misses = nearMisses(rulesWith({ matching: 'code', results }), 'ABc', { a: 5, b: 1 });
    expect(misses.map((miss) => miss.result.id)).toEqual(['Abc', 'aBc']);
  });
});
