import { matchingOf } from '../../engine/matchings/all.ts';
import { leaningsOf } from '../../engine/leanings.ts';
import type { Quiz, Result } from '../../format/quiz.ts';
import type { Prose } from '../../format/site.ts';
import { poleFilters, type PoleFilter } from './poleFilters.ts';

const folded = (text: string): string =>
  text.normalize('NFKD').replace(/\p{M}/gu, '').replaceAll('’', "'").toLowerCase();

/** The results that hold every word of a search, and lean towards a pole if one is given. */
export function searchResults(
  quiz: Quiz,
  prose: Prose[],
  search: string,
  pole?: PoleFilter,
): Result[] {
  const words = folded(search).split(/\s+/);
  if (!search && !pole) return quiz.results;
  const filters = poleFilters(quiz);
  return quiz.results.filter((result, index) => {
    const leanings = leaningsOf(quiz, result);
    if (pole && leanings.get(pole.dimension) !== pole.side) return false;
    const labels = filters
      .filter(({ dimension, side }) => leanings.get(dimension) === side)
      .map(({ label }) => label);
    const { title, tagline } = result;
    const { summary, partyRole, traits = [] } = prose[index] ?? {};
    const text = folded(
      [
        matchingOf(quiz).showsResultId ? result.id : '',
        title,
        tagline,
        summary,
        partyRole,
        ...traits,
        ...labels,
      ].join('\n'),
    );
    return words.every((word) => text.includes(word));
  });
}
