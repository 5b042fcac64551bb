import { leaningsOf } from '../../engine/leanings.ts';
import type { Quiz, Result } from '../../engine/quiz.ts';

const folded = (text: string): string =>
  text.normalize('NFKD').replace(/\p{M}/gu, '').replaceAll('’', "'").toLowerCase();

/** The results that hold every word of a search, and lean towards a dimension if one is given. */
export function searchResults(quiz: Quiz, search: string, dimension?: string): Result[] {
  const words = folded(search).split(/\s+/);
  return quiz.results.filter((result) => {
    const leanings = leaningsOf(quiz, result);
    if (dimension !== undefined && leanings.get(dimension) !== 1) return false;
    const labels = quiz.dimensions
      .filter(({ id }) => leanings.get(id) === 1)
      .map(({ label }) => label);
    const { title, tagline, summary, partyRole, traits = [] } = result;
    const text = folded([title, tagline, summary, partyRole, ...traits, ...labels].join('\n'));
    return words.every((word) => text.includes(word));
  });
}
