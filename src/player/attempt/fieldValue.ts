import { readNumber, withAsciiDigits } from '../../engine/numerals.ts';
import type { Answer, Question } from '../../engine/question.ts';

/**
 * What a player has put in a field, right or wrong: an answer, or the text typed for a number or a
 * date. `null` is a question that was seen and left blank.
 */
export type FieldValue = Answer | null;

/** The answer that a value stands for. Text that stands for none is returned, to fail its check. */
export function parseFieldValue(
  question: Question,
  value: FieldValue | undefined,
  locale: string,
): Answer | undefined {
  if (typeof value !== 'string') return value ?? undefined;
  const text = value.trim();
  if (text === '') return undefined;
  if (question.type === 'number') {
    return readNumber(text, { locale, isWhole: question.integer }) ?? text;
  }
  if (question.type !== 'date') return text;
  const parts = withAsciiDigits(text).split('-');
  return parts.map((part, index) => part.trim().replace(/^\d$/, index ? '0$&' : '$&')).join('-');
}
