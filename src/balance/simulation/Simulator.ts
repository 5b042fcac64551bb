import { percentBetween } from '../../engine/percent.ts';
import { withoutNoise } from '../../engine/precision.ts';
import type { Rules } from '../../engine/rules.ts';
import type { Scores } from '../../engine/dimension.ts';
import { matchingModels } from '../matchings/all.ts';
import { AnswerTable, type AnswerPlan, type ExtraAnswers } from './AnswerTable.ts';
import type { PackedOutcome } from './packedOutcome.ts';
import type { Matcher } from './Matcher.ts';
import { PercentBounds } from './PercentBounds.ts';

/** Gives the same outcomes as `evaluate`, but much faster, on typed arrays. It generates no code. */
export class Simulator {
  readonly rules: Rules;
  readonly answerTable: AnswerTable;
  readonly matcher: Matcher;
  /** The scores of the last play, in the order of the dimensions. */
  readonly scores: Float64Array;
  /** Roughly the steps that one play takes, so that work can be budgeted without a clock. */
  readonly cost: number;
  /** The places of the percent dimensions, and their bounds if there are any. */
  private readonly percents: number[];
  private readonly bounds: PercentBounds | undefined;
  private readonly low: number;
  private readonly high: number;

  constructor(rules: Rules, extraAnswers?: ExtraAnswers) {
    const { dimensions, questions, scoreRange } = rules;
    this.rules = rules;
    this.answerTable = new AnswerTable(rules, extraAnswers);
    this.matcher = matchingModels[rules.matching].matcher(rules);
    this.scores = new Float64Array(dimensions.length);
    [this.low, this.high] = scoreRange ?? [-Infinity, Infinity];
    this.percents = dimensions.flatMap(({ percent }, place) => (percent ? [place] : []));
    this.bounds =
      this.percents.length > 0 ? new PercentBounds(dimensions, this.answerTable) : undefined;
    const additions = (questions.length + 1) * (this.answerTable.rowCost + 1);
    this.cost = additions * (this.bounds?.isFixed === false ? 2 : 1) + this.matcher.cost;
  }

  /** A score of the last play, had its sum and its percent bounds been greater by these amounts. */
  shiftedScore(place: number, shift: number, lowestShift: number, highestShift: number): number {
    const sum = this.answerTable.sums[place]! + shift;
    if (this.bounds === undefined || !this.rules.dimensions[place]!.percent) return this.clamp(sum);
    const { ends } = this.bounds;
    return percentBetween(sum, ends[2 * place]! + lowestShift, ends[2 * place + 1]! + highestShift);
  }

  /** The outcome of a plan. */
  play(plan: AnswerPlan): PackedOutcome {
    const sums = this.answerTable.follow(plan);
    const { scores } = this;
    for (let place = 0; place < sums.length; place++) scores[place] = this.clamp(sums[place]!);
    if (this.bounds !== undefined) {
      this.bounds.read(this.answerTable.picks);
      for (const place of this.percents) scores[place] = this.shiftedScore(place, 0, 0, 0);
    }
    return this.matcher.match(scores);
  }

  /** The last play's scores by dimension id, plus the part `overflow` of what the clamp cut off. */
  namedScores(overflow = 0): Scores {
    const { scores, answerTable } = this;
    const named: Record<string, number> = {};
    this.rules.dimensions.forEach(({ id, percent }, place) => {
      const cutOff = percent ? 0 : answerTable.sums[place]! - scores[place]!;
      named[id] = scores[place]! + overflow * cutOff;
    });
    return named;
  }

  private clamp(sum: number): number {
    return Math.min(this.high, Math.max(this.low, withoutNoise(sum)));
  }
}
