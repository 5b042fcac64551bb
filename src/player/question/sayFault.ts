import type { Phrase, Say } from '../../words/say.ts';
import { sayDate } from './sayDate.ts';

/** A fault for a player to read, with any date in it written out. */
export function sayFault(say: Say, locale: string, { key, with: fillings = {} }: Phrase): string {
  if (!key.startsWith('fault.date.')) return say(key, fillings);
  const dates = Object.entries(fillings).map(([gap, date]) => [gap, sayDate(locale, String(date))]);
  return say(key, Object.fromEntries(dates));
}
