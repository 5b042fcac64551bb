import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { Ajv } from 'ajv';
import { describe, expect, it } from 'vitest';
import { smallQuiz } from '../../../test/support/quizFolder.ts';
import { jsonSchemas } from './jsonSchemas.ts';

const ajv = new Ajv({
  keywords: ['allowComments', 'allowTrailingCommas'],
  allowUnionTypes: true,
  code: { optimize: false },
});
for (const [name, schema] of jsonSchemas()) ajv.addSchema(JSON.parse(JSON.stringify(schema)), name);

const schemaOf = (path: string) =>
  `${basename(dirname(path)) === 'locales' ? 'locale' : basename(path, '.json')}.schema.json`;
const bundled = readdirSync('data', { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.json') && schemaOf(path) in ajv.schemas)
  .map((path) => join('data', path));
const [question] = smallQuiz['questions.json'];
const ruled = (condition: object) => [{ id: 1, title: 'One', conditions: [condition] }];

describe('the JSON Schemas', () => {
  it.each(bundled)('pass %s, which points at its own', (path) => {
    const content = JSON.parse(readFileSync(path, 'utf8'));
    expect(content).toHaveProperty('$schema');
    expect(resolve(dirname(path), content.$schema)).toBe(resolve('schemas', schemaOf(path)));
    ajv.validate(schemaOf(path), content);
    expect(ajv.errors).toBeNull();
  });

  it.each([
    ...Object.entries(smallQuiz),
    ['results.json', ruled({ type: 'any', of: [{ type: 'diff_greater', a: 1, b: 2, value: 0 }] })],
  ])('pass a %s that is a bare list or leaves defaults out', (name, content) => {
    ajv.validate(name.replace('.json', '.schema.json'), content);
    expect(ajv.errors).toBeNull();
  });

  it.each([
    ['a dimension without a label', 'dimensions', [{ id: 'a', left: 'L', right: 'R' }]],
    ['a list under the wrong name', 'questions', { results: [question] }],
    ['a mistyped field', 'questions', [{ ...question, promt: 'Why?' }]],
    ['a single option', 'questions', [{ ...question, options: [{ text: 'Only' }] }]],
    [
      'a weight in words',
      'questions',
      [{ id: 1, type: 'likert', prompt: 'A', weights: { a: 'x' } }],
    ],
    ['an unknown place', 'questions', [{ ...question, scene: { place: 'moon' } }]],
    ['an unknown operator', 'results', ruled({ type: 'most', dim: 'a' })],
    [
      'a nested condition without its value',
      'results',
      ruled({ type: 'all', of: [{ type: 'min', dim: 'a' }] }),
    ],
    ['an unknown way of matching', 'quiz', { matching: 'luck' }],
    ['a site without quizzes', 'site', { quizzes: [] }],
  ])('fail %s', (_, kind, content) => {
    expect(ajv.validate(`${kind}.schema.json`, content)).toBe(false);
  });

  it('carry the descriptions that an editor shows', () => {
    expect(JSON.stringify(jsonSchemas().get('dimensions.schema.json'))).toContain(
      'What weights and conditions call it.',
    );
  });
});
