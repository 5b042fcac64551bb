import { matchingOf } from '../engine/matchings/all.ts';
import type { Quiz } from './quiz.ts';

/** Whether a quiz has one of the site's optional parts, by its kind and its author's choice. */
export function shows(quiz: Quiz, part: 'gallery' | 'dimensions' | 'party' | 'why'): boolean {
  const { isForm, hasResults, scoresResults } = matchingOf(quiz);
  if (isForm) return false;
  if (part === 'dimensions') return !scoresResults;
  return (hasResults || part !== 'gallery') && quiz.look.show?.[part] !== false;
}
