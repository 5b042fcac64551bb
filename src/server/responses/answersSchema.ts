import type { SchemaObject } from 'ajv';
import { longestText } from '../../engine/answerFault.ts';
import { pointsOf, type Question } from '../../engine/question.ts';
import { storablePattern } from '../storable.ts';

const indexInto = (options: readonly unknown[]): SchemaObject => ({
  type: 'integer',
  minimum: 0,
  maximum: options.length - 1,
});

function schemaOf(question: Question): SchemaObject {
  switch (question.type) {
    case 'choice':
      return indexInto(question.options);
    case 'multi': {
      const { options, min: minItems, max: maxItems } = question;
      return { type: 'array', items: indexInto(options), uniqueItems: true, minItems, maxItems };
    }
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
