import { codeOf } from './code.ts';
import { check, type Check } from './conditions.ts';
import type { Answers } from './question.ts';
import type { ResultRule, Rules } from './rules.ts';
import type { Scores } from './dimension.ts';
import { scoreAnswers } from './scores.ts';
import { standingOf } from './standing.ts';

/** The ways in which a result can be reached. */
export const vias = ['rule', 'nearest', 'fallback', 'code'] as const;

/** How a result was reached. */
export type Via = (typeof vias)[number];

/** Which of one result's conditions passed and failed. */
export interface Verdict {
  result: string;
  checks: Check[];
}

/** Where a play ends. A quiz with `"matching": "none"` has scores but no result. */
export interface Outcome {
  result: string | null;
  via: Via | null;
  scores: Scores;
  /** One for each result, in file order. */
  verdicts: Verdict[];
}

interface Candidate {
  rule: ResultRule;
  passed: number;
  failed: number;
}

/** The first candidate that no other one beats. */
function best(
  candidates: Candidate[],
  advantage: (challenger: Candidate, holder: Candidate) => number,
): Candidate | undefined {
  let holder = candidates[0];
  for (const challenger of candidates) {
    if (holder && advantage(challenger, holder) > 0) holder = challenger;
  }
  return holder;
}

function choose(candidates: Candidate[]): Pick<Outcome, 'result' | 'via'> {
  const byRule = best(
    candidates.filter(({ rule, passed, failed }) => !failed && (passed > 0 || !rule.isFallback)),
    (a, b) => a.rule.priority - b.rule.priority,
  );
  if (byRule) return { result: byRule.rule.id, via: 'rule' };

  const fallback = candidates.find(({ rule }) => rule.isFallback);
  const nearest = best(
    candidates.filter(({ rule }) => !rule.isFallback),
    (a, b) => a.passed - b.passed || b.failed - a.failed || a.rule.priority - b.rule.priority,
  );
  if (nearest && (nearest.passed > 0 || !fallback)) {
    return { result: nearest.rule.id, via: 'nearest' };
  }
  return fallback ? { result: fallback.rule.id, via: 'fallback' } : { result: null, via: null };
}

/** Finds the result for a set of scores, and keeps the evidence. */
export function match(rules: Rules, scores: Scores): Outcome {
  if (rules.matching === 'none') return { result: null, via: null, scores, verdicts: [] };
  if (rules.matching === 'code') {
    return { result: codeOf(rules.dimensions, scores), via: 'code', scores, verdicts: [] };
  }
  const standing = standingOf(rules.dimensions, scores);
  const verdicts: Verdict[] = [];
  const candidates = rules.results.map((rule) => {
    const checks = rule.conditions.map((condition) => check(condition, standing));
    verdicts.push({ result: rule.id, checks });
    const passed = checks.filter((checked) => checked.passed).length;
    return { rule, passed, failed: checks.length - passed };
  });
  return { ...choose(candidates), scores, verdicts };
}

/** Scores a play and finds its result. */
export function evaluate(rules: Rules, answers: Answers): Outcome {
  return match(rules, scoreAnswers(rules, answers));
}
