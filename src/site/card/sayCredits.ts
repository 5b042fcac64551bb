import type { Quiz, Result } from '../../format/quiz.ts';
import type { Say } from '../../words/say.ts';

/** The credits that a picture of some results must carry. In the first release, every window had icons. */
export function sayCredits(quiz: Quiz, say: Say, results: Result[]): string {
  const assumed = !quiz.credits && quiz.look.art === 'glass' ? (['icons'] as const) : [];
  const credits = new Set(results.flatMap((result) => result.credits ?? assumed));
  return [...credits].map((credit) => say(`credit.${credit}`)).join(' · ');
}
