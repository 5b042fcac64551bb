import * as z from 'zod';
import type { Condition } from '../../engine/conditions.ts';
import { operators, type Fields, type OperatorName } from '../../engine/operators.ts';
import { conditionWords } from '../../words/en/conditions.ts';
import { limits } from '../limits.ts';
import { amount, dimensionId, type Scorable } from './fields.ts';

/** `dim1` and `dim2` may be written `a` and `b`. */
function withShortNames(shape: z.ZodRawShape, dimension: z.ZodType<string>): z.ZodType {
  const name = dimension.optional();
  return z
    .strictObject({ ...shape, dim1: name, dim2: name, a: name, b: name })
    .refine(({ dim1, dim2, a, b }) => (dim1 ?? a) && (dim2 ?? b), {
      error: 'this condition compares two dimensions',
      params: { suggestion: 'name them as `dim1` and `dim2`' },
    })
    .refine(({ dim1, dim2, a, b }) => (dim1 ?? a) === (a ?? dim1) && (dim2 ?? b) === (b ?? dim2), {
      error: '`a` and `b` disagree with `dim1` and `dim2`',
      params: { suggestion: 'keep one pair of names' },
    })
    .transform(({ a, b, ...rest }) => ({ ...rest, dim1: rest.dim1 ?? a, dim2: rest.dim2 ?? b }));
}

/** A condition of a result. Its shapes come from the engine's table of operators. */
export function conditionSchema(ids: Scorable): z.ZodType<Condition> {
  const dim = dimensionId(ids);
  const fields: { [F in keyof Fields]: z.ZodType<Fields[F]> } = {
    dim,
    dim1: dim,
    dim2: dim,
    dims: z.array(dim).min(1).max(limits.dimensions),
    value: amount,
    rank: z.int().min(1),
    min: amount,
    max: amount,
  };
  const tests = Object.entries(operators).map(([type, operator]) => {
    const shape = {
      type: z
        .literal(type)
        .describe(
          `Asks for ${conditionWords[`asks.${type as OperatorName}`].replace(/\{\w+\|\w+\|(\w+)\}/, '$1')}.`,
        ),
      ...Object.fromEntries(operator.fields.map((field) => [field, fields[field]])),
    };
    return operator.fields.some((field) => field === 'dim1')
      ? withShortNames(shape, dim)
      : z.strictObject(shape);
  });
  const group = z.strictObject({
    type: z.enum(['any', 'all']).describe('One, or each, of the conditions in `of` holds.'),
    get of() {
      return z.array(condition).min(1).max(limits.conditions);
    },
  });
  // The table is read at run time, so the compiler cannot see that it spells out `Condition`.
  const condition: z.ZodType = z.discriminatedUnion('type', [group, ...(tests as z.ZodObject[])]);
  return condition as z.ZodType<Condition>;
}
