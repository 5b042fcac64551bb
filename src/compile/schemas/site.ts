import * as z from 'zod';
import { siteAddress } from '../../format/siteAddress.ts';
import { optionalText, text } from './fields.ts';

/** `data/site.json`. */
export const siteSchema = z.strictObject({
  $schema: optionalText,
  title: text.optional().describe('The name of the site; by default, that of its default quiz.'),
  url: text
    .overwrite((url) => siteAddress(url) ?? url)
    .refine(siteAddress, {
      error: 'this is not a web address',
      params: { suggestion: 'write it as https://example.org/quiz/' },
    })
    .optional()
    .describe('Where the site is published. Link previews and posters need it.'),
  service: text
    .refine(siteAddress, {
      error: 'this is not a web address',
      params: { suggestion: 'write it as https://answers.example.org/' },
    })
    .optional()
    .describe('Where `oathglass serve` runs. With it, answers are sent there; without, nowhere.'),
  quizzes: z.array(text).min(1).describe('Quiz folders, relative to this file.'),
  default: text.optional().describe('The quiz at the front door; by default, the first.'),
  maker: z
    .boolean()
    .optional()
    .describe('Adds the quiz maker at maker/, and a link to it in the footer.'),
});
