import { gapCost } from '../../../engine/matchings/profile.ts';
import type { LeastCost } from '../../simulation/LeastCost.ts';
import { resultOf, type PackedOutcome } from '../../simulation/packedOutcome.ts';
import type { ProfileMatcher } from '../../simulation/ProfileMatcher.ts';
import { rowsByScore } from '../../simulation/rowsByScore.ts';
import type { Simulator } from '../../simulation/Simulator.ts';
import type { Parameter } from '../../../engine/parameter.ts';
import type { Step } from '../parameters.ts';
import type { StepEffectCounts } from './StepEffectCounts.ts';

/** The steps of profiles along one dimension. */
interface Axis {
  steps: Int32Array;
  results: Int32Array;
  /** What each step adds to its result's distance from a score. */
  changes(score: number): Float64Array;
}

/** Finds what each step of a profile would do to a play. A step changes only one distance. */
export class ProfileSensitivity {
  private readonly scores: Float64Array;
  private readonly leastCost: LeastCost;
  private readonly axes: Axis[];

  constructor(
    { rules, scores }: Simulator,
    { leastCost }: ProfileMatcher,
    parameters: readonly Parameter[],
    steps: readonly Step[],
  ) {
    this.scores = scores;
    this.leastCost = leastCost;
    this.axes = rules.dimensions.map((dimension) => {
      const moves = steps.flatMap(({ parameter: index, value }, step) => {
        const parameter = parameters[index]!;
        if (parameter.kind !== 'profile' || parameter.dimension !== dimension.id) return [];
        return [{ step, result: parameter.result, from: parameter.value, to: value }];
      });
      return {
        steps: Int32Array.from(moves, ({ step }) => step),
        results: Int32Array.from(moves, ({ result }) => result),
        changes: rowsByScore(
          moves,
          ({ from, to }, score) => gapCost(dimension, to, score) - gapCost(dimension, from, score),
        ),
      };
    });
  }

  /** Records the effects on the scores that were matched last. */
  recordEffects(outcome: PackedOutcome, effects: StepEffectCounts): void {
    const { leastCost, axes } = this;
    const { costs, limit } = leastCost;
    const winner = resultOf(outcome);
    for (let place = 0; place < axes.length; place++) {
      const { steps, results } = axes[place]!;
      const changes = axes[place]!.changes(this.scores[place]!);
      for (let at = 0; at < steps.length; at++) {
        const result = results[at]!;
        const cost = costs[result]!;
        if (result === winner ? changes[at]! <= 0 : cost + changes[at]! > limit) continue;
        costs[result] = cost + changes[at]!;
        const other = leastCost.choose();
        costs[result] = cost;
        if (other !== outcome) effects.record(steps[at]!, outcome, other);
      }
    }
  }
}
