import { creditsOf } from '../../format/credits.ts';
import type { Quiz, Result } from '../../format/quiz.ts';
import type { Say } from '../../words/say.ts';

/** The credits that a picture of some results must carry, as one line. */
export function sayCredits(quiz: Quiz, say: Say, results: Result[]): string {
  return creditsOf(quiz, results)
    .map((credit) => say(`credit.${credit}`))
    .join(' · ');
}
