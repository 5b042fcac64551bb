import type { FieldProps } from '../widgets/fieldProps.ts';
import type { Choice } from './choiceType.ts';

/** A question's options, in the order that every widget shows them. Each value is a file index. */
export function shownOptions({
  question,
  order,
}: FieldProps<'choice'> | FieldProps<'multi'>): Choice[] {
  const choices = question.options.map(({ text, image }, value) => ({ value, text, image }));
  return order?.flatMap((index) => choices[index] ?? []) ?? choices;
}
