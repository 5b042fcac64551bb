import * as z from 'zod';
import { english } from '../../words/en/all.ts';
import { optionalText, text } from './fields.ts';

const wordsFor = <K extends string>(...fields: K[]): Record<K, typeof optionalText> =>
  Object.fromEntries(fields.map((field) => [field, optionalText])) as Record<
    K,
    typeof optionalText
  >;
const byId = <T extends z.ZodType>(words: T): z.ZodOptional<z.ZodRecord<z.ZodString, T>> =>
  z.record(z.string(), words).optional();

const lines = byId(z.string().trim());
const scaleLabels = lines.describe('The labels of a scale, by point from 1.');
const sectionTitles = byId(z.strictObject(wordsFor('title')));

/** The fields of each part of a quiz that hold one text. */
export const textFields = {
  quiz: ['title', 'description'],
  dimension: ['label', 'left', 'right', 'description'],
  question: ['title', 'prompt'],
  result: [
    'title',
    'tagline',
    'summary',
    'lore',
    'lore2',
    'style',
    'risk',
    'partyRole',
    'growthQuest',
    'signatureItem',
    'battleHabit',
  ],
  section: ['title', 'text'],
  step: ['title', 'description'],
  field: ['help', 'label', 'unit'],
} as const;

/** `locales/<tag>.json`. It has no field for a number or a rule, so it cannot change a score. */
export const localeSchema = z.strictObject({
  $schema: optionalText,
  name: optionalText.describe('The language’s name for itself, if the usual one will not do.'),
  quiz: z.strictObject(wordsFor(...textFields.quiz)).optional(),
  scale: scaleLabels,
  epilogue: lines.describe('Each line, by its id.'),
  dimensions: byId(
    z.strictObject({
      ...wordsFor(...textFields.dimension),
      bands: byId(z.strictObject(wordsFor(...textFields.section))),
    }),
  ),
  questions: byId(
    z.strictObject({
      ...wordsFor(...textFields.question),
      scale: scaleLabels,
      options: lines.describe('By option id, or by index from 0 where it has none.'),
      replies: lines.describe('The options’ replies, under the same keys as `options`.'),
      variants: lines.describe('The prompt of each variant, by its id.'),
    }),
  ),
  results: byId(
    z.strictObject({
      ...wordsFor(...textFields.result),
      traits: z.array(text).optional(),
      allies: lines.describe('Each line, by the id of the ally.'),
      rivals: lines.describe('Each line, by the id of the rival.'),
      sections: byId(z.strictObject(wordsFor(...textFields.section))),
    }),
  ),
  steps: byId(z.strictObject(wordsFor(...textFields.step))),
  sections: sectionTitles,
  fields: byId(z.strictObject(wordsFor(...textFields.field))),
  review: z.strictObject({ respondent: sectionTitles, reviewer: sectionTitles }).optional(),
  interface: z
    .strictObject(
      Object.fromEntries(
        Object.entries(english).map(([key, words]) => [key, optionalText.describe(words)]),
      ),
    )
    .optional()
    .describe('The site’s own words. Keep the {gaps} in them.'),
});

/** One language's words, as their author wrote them. */
export type WrittenLocale = z.infer<typeof localeSchema>;
