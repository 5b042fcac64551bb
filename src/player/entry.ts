import { readNumber, withAsciiDigits } from '../engine/numerals.ts';
import type { Answer, Question } from '../engine/question.ts';

/**
 * What a player has put in a field, right or wrong: an answer, or the text typed for a number or a
 * date. `null` is a question that was seen and left blank.
 */
export type Entry = Answer | null;

/** The value that an entry stands for. Text that stands for none is returned, to fail its check. */
export function readEntry(
  question: Question,
  entry: Entry | undefined,
  locale: string,
): Answer | undefined {
  if (typeof entry !== 'string') return entry ?? undefined;
  const text = entry.trim();
  if (text === '') return undefined;
  if (question.type === 'number') {
    return readNumber(text, { locale, isWhole: question.integer }) ?? text;
  }
  if (question.type !== 'date') return text;
  const parts = withAsciiDigits(text).split('-');
  return parts.map((part, index) => part.trim().replace(/^\d$/, index ? '0$&' : '$&')).join('-');
}
