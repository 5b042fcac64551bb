import * as z from 'zod';
import { sceneRecipe } from '../../art/scene/recipe.ts';
import { widgetTypes, type WidgetName } from '../../format/widgetTypes.ts';
import { limits } from '../limits.ts';
import { id, optionalText, text } from './fields.ts';

const section = z.strictObject({
  id: id.describe('A name for translations to use.'),
  title: text,
  questions: z.array(id).min(1).max(limits.questions).describe('Question ids, in order.'),
});

const step = section.extend({
  description: optionalText,
  scene: sceneRecipe.optional().describe('A banner above the step.'),
});

const progressSection = section.omit({ questions: true }).extend({
  from: id.optional().describe('The id of its first question. The first section needs none.'),
});

const field = z.strictObject({
  widget: z.enum(Object.keys(widgetTypes) as WidgetName[]).optional(),
  help: optionalText.describe('Shown under the prompt.'),
  label: optionalText.describe('A few words that stand in for the prompt in a review.'),
  unit: optionalText.describe('Follows a number, as in "12 days".'),
});

const review = z.strictObject({
  sections: z
    .array(section)
    .min(1)
    .max(limits.questions)
    .optional()
    .describe('By default, the steps. A question that no section names is left out.'),
  hideUnanswered: z.boolean().optional(),
});

/** The fields of `ui.json` that say how questions are grouped, asked and reviewed. */
export const layoutFields = {
  steps: z
    .array(step)
    .min(1)
    .max(limits.questions)
    .optional()
    .describe('The screens of a form. Each question is in exactly one.'),
  perScreen: z
    .int()
    .min(1)
    .max(limits.questions)
    .optional()
    .describe('How many questions share a screen, in a quiz without `steps`.'),
  sections: z
    .array(progressSection)
    .min(1)
    .max(limits.questions)
    .optional()
    .describe('Runs of questions that the progress names, in a quiz without `steps`.'),
  fields: z.record(z.string(), field).optional().describe('By question id.'),
  review: z
    .strictObject({ respondent: review.optional(), reviewer: review.optional() })
    .optional()
    .describe('How a response is laid out for the one who gave it, and for a reviewer.'),
};
