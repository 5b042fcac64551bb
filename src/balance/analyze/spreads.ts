import type { Range } from '../../engine/dimension.ts';
import type { Random } from '../../engine/random.ts';
import type { Simulator } from '../fast/Simulator.ts';
import { percent } from './interval.ts';

/** Where random players score on one dimension. */
export interface Spread {
  id: string;
  label: string;
  median: number;
  /** Nine plays in ten lie within it. */
  usual: Range;
  /** The percent of plays whose sum `scoreRange` cuts off. */
  clamped: number;
}

/** The spread of every dimension over some random plays. */
export function spreadsOf(simulator: Simulator, plays: number, random: Random): Spread[] {
  const { board, rules } = simulator;
  const plan = board.firstPlan();
  const rows = Array.from({ length: plays }, () => [...board.follow(board.draw(plan, random))]);
  const [low, high] = rules.scoreRange ?? [-Infinity, Infinity];
  return rules.dimensions.map(({ id, label }, place) => {
    const sums = Float64Array.from(rows, (row) => row[place] ?? 0).sort();
    const at = (part: number): number => simulator.scoreOf(sums[Math.floor(part * plays)] ?? 0);
    const clamped = percent(sums.filter((sum) => sum < low || sum > high).length, plays);
    return { id, label, median: at(0.5), usual: [at(0.05), at(0.95)], clamped };
  });
}
