import type { Say } from '../../../words/say.ts';

const mostNamed = 4;

/** A list that is short enough for a sentence: its first names, then how many more there are. */
export function namesOf(say: Say, names: string[]): string[] {
  if (names.length <= mostNamed) return names;
  const named = names.slice(0, mostNamed - 1);
  return [...named, say('list.more', { count: names.length - named.length })];
}
