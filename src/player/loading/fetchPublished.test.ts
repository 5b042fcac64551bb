import { expect, onTestFinished, test, vi } from 'vitest';
import { fetchPublished } from './fetchPublished.ts';

test.each([
  [403, 'The store is unavailable'],
  [503, 'The store is unavailable'],
  [404, 'The store has no such quiz or version'],
])('tells what a %i from any file of a store means', async (status, meaning) => {
  vi.stubGlobal('fetch', async () => new Response('', { status }));
  onTestFinished(() => void vi.unstubAllGlobals());
  for (const [version, locale] of [[], ['1'], ['1', 'zh']]) {
    await expect(fetchPublished('/store', 'tea', version, locale)).rejects.toThrow(
      new RegExp(`^${meaning}: /store/tea/\\S+ answered ${status}$`),
    );
  }
});
