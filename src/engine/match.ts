import type { Scores } from './dimension.ts';
import { matchingOf } from './matchings/all.ts';
import type { Outcome } from './outcome.ts';
import type { Answers } from './question.ts';
import type { Rules } from './rules.ts';
import { scoreAnswers } from './scores.ts';

/** Finds the result for a set of scores, and keeps the evidence. */
export function match(rules: Rules, scores: Scores): Outcome {
  const { result, via, verdicts = [] } = matchingOf(rules).choose(rules, scores);
  return { result, via, scores, verdicts };
}

/** Scores a play and finds its result. */
export function evaluate(rules: Rules, answers: Answers): Outcome {
  return match(rules, scoreAnswers(rules, answers));
}
