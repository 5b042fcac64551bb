import { percentBetween } from '../../engine/percent.ts';
import { withoutNoise } from '../../engine/precision.ts';
import type { ResponseTable } from '../../engine/responseTable.ts';
import type { Rules } from '../../engine/rules.ts';
import { matchingModels } from '../matchings/all.ts';
import { firstOutcomeOf } from '../simulation/packedOutcome.ts';
import type { Item } from './items.ts';

/** How the people who finished scored on one dimension. */
export interface ScoreCounts {
  /** How many got each score. */
  counts: Map<number, number>;
  /** How many had a sum that `scoreRange` cut off. */
  clamped: number;
}

/** How the people who finished came out. */
export interface OutcomeCounts {
  finished: number;
  /** By packed outcome. */
  outcomes: Float64Array;
  /** In the order of the dimensions. */
  scores: ScoreCounts[];
}

/** Scores every row that is not a draft as `evaluate` would, but without making its answers. */
export function countOutcomes(
  rules: Rules,
  { used, drafts }: ResponseTable,
  items: ReadonlyMap<string, Item[]>,
): OutcomeCounts {
  const matcher = matchingModels[rules.matching].matcher(rules);
  const [low, high] = rules.scoreRange ?? [-Infinity, Infinity];
  const tallies = rules.dimensions.map(({ id, percent = false }, place) => {
    const counts = new Map<number, number>();
    return { place, percent, feeders: items.get(id) ?? [], counts, clamped: 0 };
  });
  const outcomes = new Float64Array(firstOutcomeOf(rules.results.length + 1));
  const scores = new Float64Array(tallies.length);
  let finished = 0;
  for (let row = 0; row < used; row++) {
    if (drafts[row]) continue;
    finished++;
    for (const tally of tallies) {
      let sum = 0;
      let lowest = 0;
      let highest = 0;
      for (const { codes, values, range } of tally.feeders) {
        const code = codes[row];
        if (!code) continue;
        sum += values[code] ?? 0;
        lowest += range[0];
        highest += range[1];
      }
      const free = tally.percent ? percentBetween(sum, lowest, highest) : withoutNoise(sum);
      const score = tally.percent
        ? Math.min(100, Math.max(0, free))
        : Math.min(high, Math.max(low, free));
      if (score !== free) tally.clamped++;
      tally.counts.set(score, (tally.counts.get(score) ?? 0) + 1);
      scores[tally.place] = score;
    }
    const outcome = matcher.match(scores);
    outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
  }
  return { finished, outcomes, scores: tallies };
}
