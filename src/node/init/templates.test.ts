import { describe, expect, it } from 'vitest';
import { bandOf } from '../../engine/dimension.ts';
import { evaluate, match } from '../../engine/match.ts';
import { pointsOf } from '../../engine/question.ts';
import { scoreAnswers } from '../../engine/scores.ts';
import { compileQuiz } from '../compileQuiz.ts';
import { openQuiz } from '../../../scripts/reportDiagnostics.ts';
import { templates } from './copyTemplate.ts';

function* everyPlay([question, ...others]) {
  if (!question) return yield {};
  const answers = question.type === 'likert' ? pointsOf(question) : [...question.options.keys()];
  for (const rest of everyPlay(others)) {
    for (const answer of answers) yield { ...rest, [question.id]: answer };
  }
}

/** Each score that a dimension can have, with its share of all answers to its statements. */
function scoreShares(rules, id) {
  const plays = [...everyPlay(rules.questions.filter(({ weights }) => id in weights))];
  const shares = new Map();
  for (const answers of plays) add(shares, scoreAnswers(rules, answers)[id], 1 / plays.length);
  return shares;
}

/** Every set of scores with its share of all plays, where no statement feeds two dimensions. */
function* everyScores(rules, [dimension, ...others]) {
  if (!dimension) return yield [{}, 1];
  const shares = scoreShares(rules, dimension.id);
  for (const [rest, share] of everyScores(rules, others)) {
    for (const [score, own] of shares) yield [{ ...rest, [dimension.id]: score }, share * own];
  }
}

function add(totals, key, amount) {
  totals.set(key, (totals.get(key) ?? 0) + amount);
}

describe('the templates', () => {
  it.each(templates)('compiles `%s` without a warning', async (template) => {
    expect((await compileQuiz(`data/templates/${template}`)).diagnostics).toEqual([]);
  });

  it.each([
    ['rules', 4 ** 6],
    ['code', 7 ** 6],
    ['votes', 4 ** 7],
  ])('gives each result of `%s` an equal share of all %i plays, within a point', (name, plays) => {
    const { rules } = openQuiz(`data/templates/${name}`);
    const wins = new Map(rules.results.map(({ id }) => [id, 0]));
    const ways = new Set();
    for (const answers of everyPlay(rules.questions)) {
      const { result, via } = evaluate(rules, answers);
      wins.set(result, wins.get(result) + 1);
      ways.add(via);
    }
    expect([...ways]).toEqual([name === 'rules' ? 'rule' : name]);
    for (const count of wins.values()) {
      expect(Math.abs(count / plays - 1 / wins.size)).toBeLessThan(0.01);
    }
  });

  it('gives each result of `profile` an equal share of all plays, within a point', () => {
    const { rules } = openQuiz('data/templates/profile');
    expect(rules.questions.filter(({ weights }) => Object.keys(weights).length !== 1)).toEqual([]);
    const wins = new Map(rules.results.map(({ id }) => [id, 0]));
    for (const [scores, share] of everyScores(rules, rules.dimensions)) {
      add(wins, match(rules, scores).result, share);
    }
    for (const share of wins.values()) expect(Math.abs(share - 1 / wins.size)).toBeLessThan(0.01);
  });

  it('gives each band of `traits` from 30% to 40% of all plays', () => {
    const { rules } = openQuiz('data/templates/traits');
    const shares = new Map();
    for (const trait of rules.dimensions.filter(({ parent }) => !parent)) {
      for (const [score, share] of scoreShares(rules, trait.id))
        add(shares, bandOf(trait, score), share);
    }
    expect(shares.size).toBe(9);
    for (const share of shares.values()) expect(Math.abs(share - 0.35)).toBeLessThan(0.05);
  });
});
