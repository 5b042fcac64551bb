import { expect, it } from 'vitest';
import { choice, question } from '../../test/support/rules.ts';
import { answerFault } from './answerFault.ts';
import type { Question } from './question.ts';

const three = choice('q', {}, {}, {});

it.each<[string, Partial<Question>, unknown[], unknown[]]>([
  ['choice', three, [0, 2], [3, -1, 0.5, '0', undefined]],
  ['likert', { type: 'likert' }, [1, 7], [0, 8, 1.5]],
  ['multi', { ...three, type: 'multi', max: 2 }, [[0], [2, 1]], [[], [0, 0], [0, 1, 2], 0]],
  ['boolean', { type: 'boolean', required: false }, [false, undefined], [0, 'true']],
  ['number', { type: 'number', min: 0, max: 5, integer: true }, [0, 5], [-1, 6, 1.5, NaN]],
  ['text', { type: 'text', minLength: 2, maxLength: 2 }, ['ab', '🐉🐉'], ['🐉', 'abc', '  ']],
  ['date', { type: 'date', min: '2024-02-29' }, ['2024-02-29'], ['2024-02-28', '2025-02-29']],
])('a %s question takes the answers within its limits, and no other', (_, fields, good, bad) => {
  const taken = [...good, ...bad].filter((value) => !answerFault(question('q', fields), value));
  expect(taken).toEqual(good);
});
