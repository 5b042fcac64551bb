import { z } from 'zod';
import { sceneRecipe, type SceneRecipe } from '../../art/scene/recipe.ts';
import { isDate, longestText } from '../../engine/answerFault.ts';
import type { Question } from '../../engine/question.ts';
import { quoted } from '../diagnostic.ts';
import { limits } from '../limits.ts';
import { byDimension, id, optionalText, picture, text, type DimensionIds } from './fields.ts';
import { showIfSchema } from './showIf.ts';

type Written<Q> = Q extends Question ? Omit<Q, 'fingerprint'> & { scene?: SceneRecipe } : never;

/** A question as its author wrote it: `image` is a file's name, and `scene` a recipe. */
export type WrittenQuestion = Written<Question>;

const date = z
  .string()
  .trim()
  .refine(isDate, {
    error: ({ input }) => `${quoted(input)} is not a date in year-month-day order`,
    params: { suggestion: 'write it as 2031-12-24' },
  });
const count = z.int().min(0);

/** An item of `questions.json`. */
export function questionSchema(ids: DimensionIds): z.ZodType<WrittenQuestion> {
  const weights = byDimension(ids);
  const option = z.strictObject({
    id: id.optional().describe('A name for `showIf` and translations to use.'),
    text,
    weights: weights.default({}).describe('What choosing it adds to each dimension.'),
  });
  const options = z.array(option).min(2).max(limits.options);
  const asked = (isRequired: boolean) => ({
    id,
    title: optionalText.describe('A short heading, such as the name of a place.'),
    prompt: text,
    image: picture('scenes'),
    scene: sceneRecipe.optional(),
    showIf: showIfSchema.optional(),
    required: z.boolean().default(isRequired),
  });

  return z.discriminatedUnion('type', [
    z.strictObject({ ...asked(true), type: z.literal('choice').default('choice'), options }),
    z.strictObject({
      ...asked(true),
      type: z.literal('likert'),
      weights: weights.describe('An answer from 1 (agree) to 7 adds (4 - answer) × weight.'),
    }),
    z.strictObject({
      ...asked(false),
      type: z.literal('multi'),
      options,
      min: count.optional(),
      max: count.min(1).optional(),
    }),
    z.strictObject({
      ...asked(false),
      type: z.literal('boolean'),
      weights: weights.default({}).describe('What a yes adds.'),
    }),
    z.strictObject({
      ...asked(false),
      type: z.literal('number'),
      min: z.number().optional(),
      max: z.number().optional(),
      integer: z.boolean().optional(),
    }),
    z.strictObject({
      ...asked(false),
      type: z.literal('text'),
      minLength: count.max(longestText).optional(),
      maxLength: count.min(1).max(longestText).optional(),
    }),
    z.strictObject({
      ...asked(false),
      type: z.literal('date'),
      min: date.optional(),
      max: date.optional(),
    }),
  ]);
}
