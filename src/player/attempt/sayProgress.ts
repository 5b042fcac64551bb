import type { Say } from '../../words/say.ts';
import type { Attempt } from './attempt.ts';

/** Which question this is, and of how many at most. */
export function sayProgress(
  say: Say,
  { path, possibleQuestions }: Attempt,
  position: number,
): string {
  const key = possibleQuestions.length > path.length ? 'play.progressOpen' : 'play.progress';
  return say(key, { number: position + 1, count: possibleQuestions.length });
}

/** The invitation to carry on with an attempt, at the question where it stopped. */
export function sayResume(say: Say, { firstPending, path }: Attempt): string {
  return say('landing.resume', { number: Math.min(firstPending + 1, path.length) });
}
