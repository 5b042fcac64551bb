import type { Rules } from '../../engine/rules.ts';
import { LeastCost } from './LeastCost.ts';
import type { Matcher } from './Matcher.ts';
import type { PackedOutcome } from './packedOutcome.ts';

/** Matches by the most points. Each result has the dimension in its own place. */
export class VotesMatcher implements Matcher {
  readonly cost: number;
  private readonly leastCost: LeastCost;

  constructor({ results }: Rules) {
    this.leastCost = new LeastCost(results, 'votes');
    this.cost = 5 * results.length;
  }

  match(scores: Float64Array): PackedOutcome {
    const { costs } = this.leastCost;
    for (let result = 0; result < costs.length; result++) costs[result] = -scores[result]!;
    return this.leastCost.choose();
  }

  isTie(scores: Float64Array): boolean {
    this.match(scores);
    return this.leastCost.wasTie();
  }
}
