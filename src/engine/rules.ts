import type { Condition } from './conditions.ts';
import type { Dimension, Range, Scores } from './dimension.ts';
import type { Question } from './question.ts';

/** The kinds of matching. Each has a file of its name in every `matchings/` folder. */
export const matchingNames = ['rules', 'code', 'votes', 'profile', 'traits', 'none'] as const;

/** What `matching` in quiz.json may say. */
export type MatchingName = (typeof matchingNames)[number];

/** The part of a result that decides who gets it. */
export interface ResultRule {
  id: string;
  priority: number;
  conditions: Condition[];
  isFallback?: boolean;
  /** In a profile quiz, the scores of someone who is exactly this result. */
  profile?: Scores;
  /** The share of plays that the tuner aims at, in percent. */
  targetShare?: number;
}

/** Everything that decides an outcome, and nothing about how it looks. */
export interface Rules<R extends ResultRule = ResultRule> {
  matching: MatchingName;
  /** Final sums are clamped to this range, once. */
  scoreRange?: Range;
  /** In a votes quiz there is one for each result, with its id and its title. */
  dimensions: Dimension[];
  questions: Question[];
  results: R[];
}
