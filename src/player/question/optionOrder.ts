import type { Question } from '../../engine/question.ts';
import { seededRandom } from '../../engine/random.ts';

/**
 * The indices of a question's options, in the order to show them. A shuffle leaves exclusive options
 * last. `seedOf` is called only for a question that shuffles, and without it none does.
 */
export function optionOrder(question: Question, seedOf?: () => string): number[] | undefined {
  if (!('options' in question)) return undefined;
  if (!question.shuffle || !seedOf) return [...question.options.keys()];
  const random = seededRandom(`${seedOf()} ${question.id}`);
  return question.options
    .map(({ exclusive }, index) => ({ index, rank: exclusive ? 1 + index : random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ index }) => index);
}
