import { z } from 'zod';
import type { Dimension } from '../../engine/dimension.ts';
import { id, optionalText, text } from './fields.ts';

/** An item of `dimensions.json`. */
export const dimensionSchema: z.ZodType<Dimension> = z.strictObject({
  id: id.describe('What weights and conditions call it.'),
  label: text.describe('What players see.'),
  left: text.describe('The pole that low scores lean to.'),
  right: text.describe('The pole that high scores lean to.'),
  description: optionalText,
  leftCode: text.optional().describe('In a code quiz, the letter for a score of 0 or less.'),
  rightCode: text.optional().describe('In a code quiz, the letter for a score above 0.'),
});
