import { gapCost } from '../../engine/matchings/profile.ts';
import { own } from '../../engine/own.ts';
import type { Rules } from '../../engine/rules.ts';
import { LeastCost } from './LeastCost.ts';
import type { Matcher } from './Matcher.ts';
import type { PackedOutcome } from './packedOutcome.ts';
import { rowsByScore } from './rowsByScore.ts';

/** Matches by the closest profile. It adds in the engine's order, so distances round alike. */
export class ProfileMatcher implements Matcher {
  readonly cost: number;
  /** Its costs are the distances of the scores last matched. */
  readonly leastCost: LeastCost;
  /** By dimension: what a score adds to the distance of each result. */
  private readonly gapCosts: ((score: number) => Float64Array)[];

  constructor({ dimensions, results }: Rules) {
    this.leastCost = new LeastCost(results, 'profile');
    this.cost = (results.length + 10) * (dimensions.length + 2);
    this.gapCosts = dimensions.map((dimension) =>
      rowsByScore(
        results.map(({ profile = {} }) => own(profile, dimension.id)),
        (target, score) => gapCost(dimension, target, score),
      ),
    );
  }

  match(scores: Float64Array): PackedOutcome {
    const { costs } = this.leastCost;
    costs.fill(0);
    for (let place = 0; place < scores.length; place++) {
      const row = this.gapCosts[place]!(scores[place]!);
      for (let result = 0; result < costs.length; result++) costs[result]! += row[result]!;
    }
    return this.leastCost.choose();
  }

  isTie(scores: Float64Array): boolean {
    this.match(scores);
    return this.leastCost.wasTie();
  }
}
