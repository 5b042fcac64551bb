import { bandOf, type Dimension } from '../../engine/dimension.ts';
import { withoutNoise } from '../../engine/precision.ts';
import { confidenceInterval } from '../analyze/confidenceInterval.ts';
import { percent } from '../analyze/percent.ts';
import type { ScoreDistribution } from '../analyze/scoreDistributions.ts';
import { sum } from '../sum.ts';
import type { ScoreCounts } from './countOutcomes.ts';
import type { Spread } from './responseTypes.ts';

/** Sums up real scores, with the same quantiles as are taken of simulated ones. */
export function spreadOf(
  dimension: Dimension,
  { counts, clamped }: ScoreCounts,
  simulated: ScoreDistribution,
): Spread {
  const scores = Float64Array.from(counts.keys()).sort();
  const people = sum(counts.values());
  const added = (valueOf: (score: number) => number): number =>
    sum(scores.map((score) => valueOf(score) * (counts.get(score) ?? 0)));
  function quantile(part: number): number {
    let passed = 0;
    return scores.find((score) => (passed += counts.get(score) ?? 0) > part * people) ?? 0;
  }
  const mean = added((score) => score) / people;
  const variance = added((score) => (score - mean) ** 2) / (people - 1);
  return {
    mean: people > 0 ? withoutNoise(mean) : null,
    standardDeviation: people > 1 ? withoutNoise(Math.sqrt(variance)) : null,
    median: people > 0 ? quantile(0.5) : null,
    usual: people > 0 ? [quantile(0.05), quantile(0.95)] : null,
    clamped: percent(clamped, people),
    bands: simulated.bands.map((band) => {
      const count = added((score) => +(bandOf(dimension, score)?.id === band.id));
      const interval = confidenceInterval(count, people);
      return { ...band, share: percent(count, people), interval, simulatedShare: band.share };
    }),
  };
}
