import { bandsOf, type Scores } from '../engine/dimension.ts';
import { evaluate } from '../engine/match.ts';
import type { Via } from '../engine/outcome.ts';
import type { Rules } from '../engine/rules.ts';
import { parseJson } from './files/parseJson.ts';
import { readAnswers } from './readAnswers.ts';

/** What `score` prints for one play. It has `bands` only if some dimension does. */
export type ScoredLine =
  | { result: string | null; via: Via | null; scores: Scores; bands?: Record<string, string> }
  | { error: string };

/** Scores one line of JSON that holds a play's answers. */
export function scoreLine(rules: Rules, line: string): ScoredLine {
  const parsed = parseJson(line);
  const { answers, faults } = readAnswers(rules.questions, parsed.value);
  const error = parsed.faults[0]?.message ?? faults[0];
  if (error !== undefined) return { error };
  const { result, via, scores } = evaluate(rules, answers);
  return { result, via, scores, bands: bandsOf(rules.dimensions, scores) };
}
