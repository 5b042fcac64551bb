import { z } from 'zod';
import { optionalText, text } from './fields.ts';

/** `data/site.json`. */
export const siteSchema = z.strictObject({
  $schema: optionalText,
  title: text.optional().describe('The name of the site; by default, that of its default quiz.'),
  quizzes: z.array(text).min(1).describe('Quiz folders, relative to this file.'),
  default: text.optional().describe('The quiz at the front door; by default, the first.'),
});
