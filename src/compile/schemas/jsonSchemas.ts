import * as z from 'zod';
import { limits } from '../limits.ts';
import { dimensionSchema } from './dimension.ts';
import { localeSchema } from './locale.ts';
import { questionSchema } from './question.ts';
import { resultSchema } from './result.ts';
import { settingsSchema } from './settings.ts';
import { siteSchema } from './site.ts';
import { totalsSchema } from './totals.ts';
import { uiSchema } from './ui.ts';

/** A file that is a bare list, or an object that holds the list under its name. */
function listFile(name: 'dimensions' | 'questions' | 'results', item: z.ZodType): z.ZodType {
  const list = z.array(item).max(limits[name]).meta({ id: name });
  return z.union([list, z.strictObject({ $schema: z.string().optional(), [name]: list })]);
}

/** Each kind of file that an author writes. One file cannot see another's ids, so any id passes. */
const fileSchemas: Record<string, z.ZodType> = {
  dimensions: listFile('dimensions', dimensionSchema).describe('The axes that answers move along.'),
  questions: listFile('questions', questionSchema({ kind: 'dimension' })).describe(
    'What is asked, in which order, and what an answer is worth.',
  ),
  results: listFile('results', resultSchema({ kind: 'dimension' })).describe(
    'The outcomes, with their words, their art and their rules.',
  ),
  quiz: settingsSchema.describe('The title and settings of a quiz.'),
  ui: uiSchema.describe('How a quiz looks.'),
  locale: localeSchema.describe('The words of a quiz in one language.'),
  totals: totalsSchema.describe('How real players came out.'),
  site: siteSchema.describe('The quizzes that make up a site.'),
};

/** A JSON Schema for each kind of file, by its name in `schemas/`. They describe what is typed. */
export function jsonSchemas(): Map<string, object> {
  return new Map(
    Object.entries(fileSchemas).map(([name, schema]) => [
      `${name}.schema.json`,
      {
        title: `Oathglass ${name}`,
        // Draft 7 is the newest that editors support in full.
        ...z.toJSONSchema(schema, { io: 'input', target: 'draft-7' }),
        // VS Code reads these two, and then accepts what the compiler accepts.
        allowComments: true,
        allowTrailingCommas: true,
      },
    ]),
  );
}
