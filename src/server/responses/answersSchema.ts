import type { SchemaObject } from 'ajv';
import { longestText } from '../../engine/answerFault.ts';
import { pointsOf, type Question, type QuestionOf } from '../../engine/question.ts';
import { storablePattern } from '../storable.ts';

const indexInto = (options: readonly unknown[]): SchemaObject => ({
  type: 'integer',
  minimum: 0,
  maximum: options.length - 1,
});

/** An exclusive option is a whole answer by itself, whatever `min` says. */
function selectionSchema({ options, min, max }: QuestionOf<'multi'>): SchemaObject {
  const list = { type: 'array', items: indexInto(options), uniqueItems: true };
  const limits = { minItems: min, maxItems: max };
  const exclusive = options.flatMap((option, index) => (option.exclusive ? index : []));
  if (exclusive.length === 0) return { ...list, ...limits };
  return { ...list, if: { contains: { enum: exclusive } }, then: { maxItems: 1 }, else: limits };
}

function schemaOf(question: Question): SchemaObject {
  switch (question.type) {
    case 'choice':
      return indexInto(question.options);
    case 'multi':
      return selectionSchema(question);
    case 'likert':
      return { type: 'integer', minimum: 1, maximum: pointsOf(question).length };
    case 'boolean':
      return { type: 'boolean' };
    case 'number': {
      const { integer, min: minimum, max: maximum } = question;
      return { type: integer ? 'integer' : 'number', minimum, maximum };
    }
    case 'text': {
      const { minLength, maxLength = longestText } = question;
      return { type: 'string', minLength, maxLength, pattern: storablePattern };
    }
    case 'date':
      return { type: 'string', pattern: '^\\d{4}-\\d\\d-\\d\\d$' };
  }
}

/** The JSON Schema of a draft's answers. What is required, or allowed at all, is up to branching. */
export function answersSchema(questions: readonly Question[]): SchemaObject {
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    type: 'object',
    properties: Object.fromEntries(
      questions.map((question) => [question.id, { title: question.prompt, ...schemaOf(question) }]),
    ),
    additionalProperties: false,
  };
}
