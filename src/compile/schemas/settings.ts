import * as z from 'zod';
import { matchingNames } from '../../engine/rules.ts';
import { limits } from '../limits.ts';
import { amount, id, optionalText, text } from './fields.ts';
import { formerScaleSchema } from './formerly.ts';
import { scaleSchema } from './scale.ts';
import { showIfSchema } from './showIf.ts';

/** A language tag in its standard spelling, so that `pt_br` is `pt-BR`; nothing if it is no tag. */
export function canonicalTag(tag: string): string | undefined {
  try {
    return /^[a-z]{2,3}([-_]|$)/i.test(tag)
      ? Intl.getCanonicalLocales(tag.replaceAll('_', '-'))[0]
      : undefined;
  } catch {
    return undefined;
  }
}

/** `quiz.json`. */
export const settingsSchema = z.strictObject({
  $schema: optionalText,
  title: text.optional(),
  description: optionalText.describe('What the landing page says of the quiz.'),
  version: id.optional(),
  locale: text
    .overwrite((tag) => canonicalTag(tag) ?? tag)
    .refine(canonicalTag, {
      error: 'this is not a language tag',
      params: { suggestion: 'write one like `en` or `pt-BR`' },
    })
    .default('en')
    .describe('The language that the quiz is written in.'),
  matching: z.enum(matchingNames).default('rules'),
  scale: scaleSchema.optional().describe('Of every `likert` question that has none of its own.'),
  formerly: formerScaleSchema,
  shuffle: z.boolean().optional().describe('Shows each player the options in another order.'),
  epilogue: z
    .array(z.strictObject({ id, when: showIfSchema.optional(), text }))
    .max(limits.epilogueLines)
    .optional()
    .describe('The lines that hold, in order, end the player’s tale.'),
  scoreRange: z
    .tuple([amount, amount])
    .refine(([low, high]) => low < high, {
      error: '`scoreRange` is empty',
      params: { suggestion: 'put the lower end first' },
    })
    .optional()
    .describe('Final sums are clamped to this range.'),
});

/** The settings of a quiz. */
export type Settings = z.infer<typeof settingsSchema>;
