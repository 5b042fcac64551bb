import type { Question } from '../../engine/question.ts';
import type { Phrase, Say } from '../../words/say.ts';
import { sayDate } from './sayDate.ts';

/** How many options may be ticked, which a player cannot guess as they can a sensible number. */
export function sayLimits(say: Say, question: Question): string {
  if (question.type !== 'multi') return '';
  const { min = 0, max } = question;
  return [min > 1 && say('fault.count.min', { min }), max && say('fault.count.max', { max })]
    .filter(Boolean)
    .join(' ');
}

/** A fault for a player to read, with any date in it written out. */
export function sayFault(say: Say, locale: string, { key, with: fillings = {} }: Phrase): string {
  if (!key.startsWith('fault.date.')) return say(key, fillings);
  const dates = Object.entries(fillings).map(([gap, date]) => [gap, sayDate(locale, String(date))]);
  return say(key, Object.fromEntries(dates));
}
