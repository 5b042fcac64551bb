import * as z from 'zod';
import type { ScalePoint } from '../../engine/question.ts';
import { amount, text } from './fields.ts';

/** The points of a Likert scale, in the order shown. */
export const scaleSchema: z.ZodType<ScalePoint[]> = z
  .array(z.strictObject({ label: text, value: amount.describe('Multiplies each weight.') }))
  .min(2)
  .max(11);
