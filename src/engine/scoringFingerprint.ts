import { unmatchedIds, type Fingerprints } from './fingerprints.ts';
import type { Question } from './question.ts';
import { hashText } from './random.ts';
import type { Rules } from './rules.ts';

/** The edition of a quiz that some players were counted under. */
export interface MadeFor {
  /** The `scoringFingerprint` of its rules. */
  scoring: string;
  questions: Fingerprints;
}

function worthOf(question: Question): unknown {
  if ('options' in question) return question.options.map(({ weights }) => weights);
  if (question.type === 'likert') {
    return [question.weights, question.scale?.map(({ value }) => value)];
  }
  return question.type === 'boolean' && question.weights;
}

function inKeyOrder(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

/**
 * Changes with whatever takes answers to scores and a result, and not with words or art. Totals
 * files hold these values, so the recipe must not change.
 */
export function scoringFingerprint(rules: Rules): string {
  const scoring = [
    rules.matching,
    rules.scoreRange,
    rules.dimensions.map((each) => [
      [each.id, each.leftCode, each.rightCode],
      [Boolean(each.percent), each.importance, each.exponent],
    ]),
    rules.questions.map((each) => [each.id, each.showIf, worthOf(each)]),
    rules.results.map((each) => [
      [each.id, each.priority, Boolean(each.isFallback)],
      [each.conditions, each.profile],
    ]),
  ];
  return hashText(JSON.stringify(scoring, inKeyOrder)).toString(36);
}

/** What has changed in a quiz since some players were counted, if anything that matters has. */
export function changedSince(rules: Rules, madeFor: MadeFor): 'questions' | 'scoring' | undefined {
  const isSameNumber = Object.keys(madeFor.questions).length === rules.questions.length;
  if (!isSameNumber || unmatchedIds(rules.questions, madeFor.questions)[0] !== undefined) {
    return 'questions';
  }
  return madeFor.scoring === scoringFingerprint(rules) ? undefined : 'scoring';
}
