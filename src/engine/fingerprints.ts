import type { Question } from './question.ts';

/** The questions that a player was asked: the fingerprint of each, by its id. */
export type Fingerprints = Record<string, string>;

/** Whether an answer that was given under a fingerprint is an answer to this question. */
export function accepts(question: Question | undefined, fingerprint: string): boolean {
  if (!question) return false;
  return [question.fingerprint, ...(question.formerFingerprints ?? [])].includes(fingerprint);
}

/** The ids of those asked that `questions` lacks, or asks otherwise. */
export function unmatchedIds(questions: readonly Question[], asked: Fingerprints): string[] {
  const byId = new Map(questions.map((question) => [question.id, question]));
  return Object.entries(asked).flatMap(([id, given]) => (accepts(byId.get(id), given) ? [] : id));
}

/**
 * Whether a version is plainly older than another. It may ask the same, but it scores by rules that
 * have been replaced, so it does not stand in for a version that the service has yet to get.
 */
export function precedes(version: string, other: string): boolean {
  const areNumbered = [version, other].every((each) => /^v?\d/.test(each));
  return areNumbered && version.localeCompare(other, 'en', { numeric: true }) < 0;
}
