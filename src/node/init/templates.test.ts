import { describe, expect, it } from 'vitest';
import { evaluate } from '../../engine/match.ts';
import { compileQuiz } from '../compileQuiz.ts';
import { openQuiz } from '../../../scripts/reportDiagnostics.ts';
import { templates } from './copyTemplate.ts';

function* everyPlay([question, ...others]) {
  if (!question) return yield {};
  const answers = question.type === 'likert' ? [1, 2, 3, 4, 5, 6, 7] : [...question.options.keys()];
  for (const rest of everyPlay(others)) {
    for (const answer of answers) yield { ...rest, [question.id]: answer };
  }
}

describe('the templates', () => {
  it.each(templates)('compiles `%s` without a warning', async (template) => {
    expect((await compileQuiz(`data/templates/${template}`)).diagnostics).toEqual([]);
  });

  it.each([
    ['rules', 4 ** 6],
    ['code', 7 ** 6],
  ])('gives each result of `%s` an equal share of all %i plays, within a point', (name, plays) => {
    const { rules } = openQuiz(`data/templates/${name}`);
    const wins = new Map(rules.results.map(({ id }) => [id, 0]));
    const ways = new Set();
    for (const answers of everyPlay(rules.questions)) {
      const { result, via } = evaluate(rules, answers);
      wins.set(result, wins.get(result) + 1);
      ways.add(via);
    }
    expect([...ways]).toEqual([name === 'code' ? 'code' : 'rule']);
    for (const count of wins.values()) {
      expect(Math.abs(count / plays - 1 / wins.size)).toBeLessThan(0.01);
    }
  });
});
