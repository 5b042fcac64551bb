import type { Check } from '../conditions.ts';
import type { Dimension } from '../quiz.ts';
import type { Say } from './say.ts';

/** Words a test: as a fact about the player (`met`), or as what a result requires (`asks`). */
export function sayCheck(
  say: Say,
  dimensions: readonly Dimension[],
  mood: 'met' | 'asks',
  { condition, actual = 0 }: Pick<Check, 'condition' | 'actual'>,
): string {
  if ('of' in condition) return condition.type;
  const label = (id: string): string => dimensions.find((each) => each.id === id)?.label ?? id;
  const { type, ...fields } = condition;
  const fillings = Object.entries<string | number | string[]>(fields).map(([name, value]) => {
    if (typeof value === 'number') return [name, value] as const;
    return [name, typeof value === 'string' ? label(value) : value.map(label)] as const;
  });
  return say(`${mood}.${type}`, { ...Object.fromEntries(fillings), actual });
}
