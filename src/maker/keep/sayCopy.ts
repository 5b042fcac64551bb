import type { Details } from './storage/DraftRecord.ts';

/** Whether a quiz has a copy outside the browser, in a few words. */
export function sayCopy({ copy, revision }: Details & { revision: string }): {
  isCurrent: boolean;
  words: string;
} {
  if (!copy) return { isCurrent: false, words: 'No downloaded copy' };
  const isCurrent = copy.revision === revision;
  return { isCurrent, words: isCurrent ? 'Your copy is up to date' : 'Changed since your copy' };
}

/** Such as "21 Dec 2026, 09:40". */
export function sayTime(time: number): string {
  return new Date(time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
}
