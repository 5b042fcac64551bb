import type { Range } from '../../engine/dimension.ts';
import type { Random } from '../../engine/random.ts';
import type { Simulator } from '../simulation/Simulator.ts';
import { percent } from './percent.ts';

/** Where random players score on one dimension. */
export interface ScoreDistribution {
  id: string;
  label: string;
  median: number;
  /** Nine plays in ten lie within it. */
  usual: Range;
  /** The percent of plays whose sum `scoreRange` cuts off. */
  clamped: number;
}

/** The spread of every dimension over some random plays. */
export function scoreDistributions(
  simulator: Simulator,
  plays: number,
  random: Random,
): ScoreDistribution[] {
  const { answerTable, rules } = simulator;
  const plan = answerTable.firstPlan();
  const rows = Array.from({ length: plays }, () => [
    ...answerTable.follow(answerTable.draw(plan, random)),
  ]);
  const [low, high] = rules.scoreRange ?? [-Infinity, Infinity];
  return rules.dimensions.map(({ id, label }, place) => {
    const sums = Float64Array.from(rows, (row) => row[place] ?? 0).sort();
    const at = (part: number): number => simulator.scoreOf(sums[Math.floor(part * plays)] ?? 0);
    const clamped = percent(sums.filter((sum) => sum < low || sum > high).length, plays);
    return { id, label, median: at(0.5), usual: [at(0.05), at(0.95)], clamped };
  });
}
