import * as z from 'zod';
import type { ShowIf } from '../../engine/showIf.ts';
import { limits } from '../limits.ts';
import { id } from './fields.ts';

const question = id.describe('The id of an earlier question.');
const value = z
  .union([z.string(), z.number(), z.boolean()], { error: 'write text, a number, true or false' })
  .describe('An answer. An option goes by its id, or by its index from 0 where it has none.');

/** A condition on earlier answers, as written: options are not yet turned into indices. */
export const showIfSchema: z.ZodType<ShowIf> = z.lazy(() =>
  z.discriminatedUnion('type', [
    z.strictObject({
      type: z.enum(['equals', 'includes', 'gt', 'gte', 'lt', 'lte']),
      question,
      value,
    }),
    z.strictObject({
      type: z.literal('one_of'),
      question,
      values: z.array(value).min(1).max(limits.options),
    }),
    z.strictObject({ type: z.literal('answered'), question }),
    z.strictObject({
      type: z.enum(['all', 'any']),
      of: z.array(showIfSchema).min(1).max(limits.conditions),
    }),
    z.strictObject({ type: z.literal('not'), of: showIfSchema }),
  ]),
);
