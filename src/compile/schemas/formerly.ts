import * as z from 'zod';
import { limits } from '../limits.ts';
import { text } from './fields.ts';

/** What a question once said, where that differs from the wording that came after it. */
export interface FormerWording {
  prompt?: string;
  options?: Record<string, string>;
  scale?: Record<string, string>;
}

const prompt = text.optional().describe('The prompt as it was.');
const options = z
  .record(z.string(), text)
  .optional()
  .describe("Each option's text as it was, by its id, or by its index from 0 if it has none.");
const scale = z
  .record(z.string(), text)
  .optional()
  .describe('Each label as it was, by its point from 1.');

function listOf(wording: z.ZodType<FormerWording>): z.ZodOptional<z.ZodType<FormerWording[]>> {
  return z
    .array(wording)
    .max(limits.formerWordings)
    .optional()
    .describe(
      'Earlier wordings that meant the same, newest first. Answers saved under them stand.',
    );
}

/** `formerly` on a question. */
export const formerlySchema: ReturnType<typeof listOf> = listOf(
  z.strictObject({ prompt, options, scale }),
);

/** `formerly` in `quiz.json`, where only the shared scale has words that are asked. */
export const formerScaleSchema: ReturnType<typeof listOf> = listOf(z.strictObject({ scale }));
