import type { Check } from '../engine/conditions.ts';
import type { Dimension } from '../engine/dimension.ts';
import type { Fillings, Say } from './say.ts';

/**
 * Words a test: as a fact about the player (`met`), or as what a result requires (`asks`). Some facts
 * name dimensions that the test does not, which come from `ranks`.
 */
export function sayCheck(
  say: Say,
  dimensions: readonly Dimension[],
  mood: 'met' | 'asks',
  { condition, actual = 0 }: Pick<Check, 'condition' | 'actual'>,
  ranks: Fillings = {},
): string {
  if ('of' in condition) return condition.type;
  const label = (id: string): string => dimensions.find((each) => each.id === id)?.label ?? id;
  const { type, ...fields } = condition;
  const fillings = Object.entries<string | number | string[]>(fields).map(([name, value]) => {
    if (typeof value === 'number') return [name, value] as const;
    return [name, typeof value === 'string' ? label(value) : value.map(label)] as const;
  });
  const all = { ...ranks, ...Object.fromEntries(fillings), actual };
  if (mood === 'asks' && condition.type === 'diff_greater' && condition.value <= 0)
    return say(condition.value < 0 ? 'asks.behind' : 'asks.ahead', {
      ...all,
      points: -condition.value,
    });
  // "In your top 1" and "Your scores in Power add up to" are better put as the plainer test is.
  if ('rank' in condition && condition.rank === 1) return say(`${mood}.top_is`, all);
  if ('dims' in condition && condition.dims.length === 1)
    return say(`${mood}.${type === 'sum_min' ? 'min' : 'max_le'}`, {
      ...all,
      dim: condition.dims.map(label),
    });
  return say(`${mood}.${type}`, all);
}
