import { expect, test } from 'vitest';
import { sitePhrases } from './phrasesOf.ts';

test('the site’s phrases are grouped by where players meet them, the first page first', () => {
  const phrases = sitePhrases('fr');
  const whereIs = (key) => phrases.find(({ place }) => place.at(-1) === key)?.where;
  expect(phrases[0]).toMatchObject({ where: 'First page', target: { page: 'landing' } });
  expect(whereIs('asks.rank_is')).toBe('Rules, spelt out');
  expect(whereIs('missing.page')).toBe('Seldom seen');
});
