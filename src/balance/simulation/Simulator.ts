import { withoutNoise } from '../../engine/precision.ts';
import type { Rules } from '../../engine/rules.ts';
import type { Scores } from '../../engine/dimension.ts';
import { matchingModels } from '../matchings/all.ts';
import { AnswerTable, type AnswerPlan } from './AnswerTable.ts';
import type { PackedOutcome } from './packedOutcome.ts';
import type { Matcher } from './Matcher.ts';

/** Gives the same outcomes as `evaluate`, but much faster, on typed arrays. It generates no code. */
export class Simulator {
  readonly rules: Rules;
  readonly answerTable: AnswerTable;
  readonly matcher: Matcher;
  /** The scores of the last play, in the order of the dimensions. */
  readonly scores: Float64Array;
  /** Roughly the steps that one play takes, so that work can be budgeted without a clock. */
  readonly cost: number;
  private readonly low: number;
  private readonly high: number;

  constructor(rules: Rules) {
    const { dimensions, questions, results, scoreRange } = rules;
    this.rules = rules;
    this.answerTable = new AnswerTable(rules);
    this.matcher = matchingModels[rules.matching].matcher(rules);
    this.scores = new Float64Array(dimensions.length);
    [this.low, this.high] = scoreRange ?? [-Infinity, Infinity];
    this.cost = results.reduce(
      (sum, { conditions }) => sum + conditions.length,
      (questions.length + dimensions.length + 1) * (dimensions.length + 1),
    );
  }

  /** The score that a final sum gives. */
  scoreOf(sum: number): number {
    return Math.min(this.high, Math.max(this.low, withoutNoise(sum)));
  }

  /** The outcome of a plan. */
  play(plan: AnswerPlan): PackedOutcome {
    const sums = this.answerTable.follow(plan);
    const { scores } = this;
    for (let place = 0; place < sums.length; place++) scores[place] = this.scoreOf(sums[place]!);
    return this.matcher.match(scores);
  }

  /** The last play's scores by dimension id, plus the part `overflow` of what the clamp cut off. */
  namedScores(overflow = 0): Scores {
    const { scores, answerTable } = this;
    const named: Record<string, number> = {};
    this.rules.dimensions.forEach(({ id }, place) => {
      named[id] = scores[place]! + overflow * (answerTable.sums[place]! - scores[place]!);
    });
    return named;
  }
}
