import { tieLimit } from '../../engine/matchings/leaders.ts';
import type { Via } from '../../engine/outcome.ts';
import type { ResultRule } from '../../engine/rules.ts';
import { packOutcome, type PackedOutcome } from './packedOutcome.ts';

/** Chooses the result with the least cost, as the engine's `leaders` does. */
export class LeastCost {
  /** By result. The caller fills it. */
  readonly costs: Float64Array;
  /** The greatest cost that tied for first in the last choice. */
  limit = 0;
  /** The results in the order in which they win ties. */
  private readonly order: Int32Array;
  private readonly outcomes: Int32Array;

  constructor(results: readonly ResultRule[], via: Via) {
    this.costs = new Float64Array(results.length);
    this.order = Int32Array.from(results.keys()).sort(
      (a, b) => results[b]!.priority - results[a]!.priority || a - b,
    );
    this.outcomes = Int32Array.from([...this.order, results.length], (at) => packOutcome(at, via));
  }

  choose(): PackedOutcome {
    const { costs, order } = this;
    let least = Infinity;
    for (let result = 0; result < costs.length; result++) {
      if (costs[result]! < least) least = costs[result]!;
    }
    const limit = (this.limit = tieLimit(least));
    let place = 0;
    while (place < order.length && !(costs[order[place]!]! <= limit)) place++;
    return this.outcomes[place]!;
  }

  /** Whether more than one result came first in the last choice. */
  wasTie(): boolean {
    const { costs, limit } = this;
    let leaders = 0;
    for (let result = 0; result < costs.length; result++) leaders += +(costs[result]! <= limit);
    return leaders > 1;
  }
}
