import { expect, it } from 'vitest';
import { totalsFromCounts } from './totals.ts';

function totalsOf(results: Record<string, number>, scores: [number, number][] = []) {
  return totalsFromCounts({
    players: Object.values(results).reduce((sum, count) => sum + count),
    results: new Map(Object.entries(results)),
    scores: new Map([['wit', new Map(scores)]]),
  });
}

it('gives nothing for 99 players', () => {
  expect(totalsOf({ a: 99 })).toBeUndefined();
});

it('hides a rare result, and another if subtraction would give it away', () => {
  expect(totalsOf({ a: 70, b: 29, c: 1 })).toMatchObject({ withheld: 'b' });
  expect(totalsOf({ a: 70, b: 29, c: 1 })?.results).toEqual({ a: 70 });
  expect(totalsOf({ a: 70, b: 24, c: 3, d: 3 })?.results).toEqual({ a: 70, b: 24 });
});

it('hides the extremes and the exact scores of a distribution', () => {
  const scores = Object.entries({ '-40': 1, '1.25': 49, '3.71': 48, '90': 2 });
  const totals = totalsOf(
    { a: 100 },
    scores.map(([score, count]) => [Number(score), count]),
  );
  expect(totals?.dimensions).toEqual({ wit: [[3, 50]] });
});
