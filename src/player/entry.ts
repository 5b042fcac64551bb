import type { Answer, Question } from '../engine/question.ts';

/**
 * What a player has put in a field, right or wrong: an answer, or the text typed for a number or a
 * date. `null` is a question that was seen and left blank.
 */
export type Entry = Answer | null;

/** The value that an entry stands for. Text that stands for none is returned, to fail its check. */
export function readEntry({ type }: Question, entry: Entry | undefined): Answer | undefined {
  if (typeof entry !== 'string') return entry ?? undefined;
  // Chinese keyboards type full-width digits.
  const text = (type === 'text' ? entry : entry.normalize('NFKC')).trim();
  if (type === 'date') return text.replace(/-(\d)\b/g, '-0$1') || undefined;
  // "1,5" is a decimal anywhere, but "1,500" could be either of two numbers.
  const isNumber = type === 'number' && /^[-+]?(\d+\.?|\d*\.\d+|\d+,\d\d?)$/.test(text);
  return isNumber ? Number(text.replace(',', '.')) : text || undefined;
}
