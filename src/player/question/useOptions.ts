import type { QuestionOf } from '../../engine/question.ts';
import type { Choice } from './choiceType.ts';

/** A question's options, in the order that every widget shows them. Each value is a file index. */
export function useOptions({ options }: QuestionOf<'choice'> | QuestionOf<'multi'>): Choice[] {
  return options.map(({ text }, value) => ({ value, text }));
}
