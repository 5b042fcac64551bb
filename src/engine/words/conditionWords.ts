import { operators, type OperatorName } from '../operators.ts';

/** Each operator's two wordings, under keys that a translation can replace. */
export const conditionWords = Object.fromEntries(
  Object.entries(operators).flatMap(([type, { met, asks }]) => [
    [`met.${type}`, met],
    [`asks.${type}`, asks],
  ]),
) as Record<`${'met' | 'asks'}.${OperatorName}`, string>;
