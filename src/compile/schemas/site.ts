import { z } from 'zod';
import { optionalText, text } from './fields.ts';

/** A site's public address, ending in a slash; nothing if the text is not a web address. */
export function siteAddress(written: string): string | undefined {
  const url = URL.canParse(written) ? new URL(written) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) return undefined;
  return url.origin + url.pathname.replace(/(\/index\.html|\/*)$/, '/');
}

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
