import type { Question } from '../../engine/question.ts';
import type { FieldValue } from '../attempt/fieldValue.ts';

/**
 * The ticks of a `multi` question once one more is added: an exclusive option clears the others, and
 * any other clears it. Every other change is left as it is, to be checked.
 */
export function settleExclusive(
  question: Question,
  before: FieldValue | undefined,
  after: FieldValue,
): FieldValue {
  if (question.type !== 'multi' || !Array.isArray(after)) return after;
  const ticked: readonly number[] = after;
  const added = ticked.filter((index) => !(Array.isArray(before) && before.includes(index)));
  if (added.length !== 1) return after;
  const isExclusive = (index: number): boolean => question.options[index]?.exclusive === true;
  return added.some(isExclusive) ? added : ticked.filter((index) => !isExclusive(index));
}
