import { expect, it } from 'vitest';
import { boundedCache } from './boundedCache.ts';

it('forgets the value that has gone unused for longest, once it is full', () => {
  const cache = boundedCache(2).set('a', {}).set('b', {});
  cache.get('a');
  cache.set('c', {});
  expect([...cache.keys()]).toEqual(['c', 'a']);
});
