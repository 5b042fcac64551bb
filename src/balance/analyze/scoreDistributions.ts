import { bandOf, type Range } from '../../engine/dimension.ts';
import { withoutNoise } from '../../engine/precision.ts';
import type { Random } from '../../engine/random.ts';
import { rangesOf } from '../../engine/reach/ranges.ts';
import type { Simulator } from '../simulation/Simulator.ts';
import { steadyPlayer } from '../simulation/simulatedPlayers.ts';
import { steadiness } from './steadyPlayerShares.ts';
import { percent } from './percent.ts';

/** How many players fall in one band of a dimension, in percent. */
interface BandShare {
  id: string;
  title: string;
  share: number;
  /** Among players who lean steadily to one of its dimension's poles, or to neither, in equal numbers. */
  steadyShare: number;
}

/** Where random players score on one dimension. */
export interface ScoreDistribution {
  id: string;
  label: string;
  median: number;
  /** Nine plays in ten lie within it. */
  usual: Range;
  /** The percent of plays whose sum `scoreRange` cuts off. */
  clamped: number;
  /** No answers give a score outside it. */
  range: Range;
  /** The id of the dimension that it is a facet of. */
  parent: string | null;
  bands: BandShare[];
}

/** The spread of every dimension over some random plays. */
export function scoreDistributions(
  simulator: Simulator,
  plays: number,
  random: Random,
): ScoreDistribution[] {
  const { answerTable, rules } = simulator;
  const plan = answerTable.firstPlan();
  const [low, high] = rules.scoreRange ?? [-Infinity, Infinity];
  const columns = rules.dimensions.map(() => ({ scores: new Float64Array(plays), cutOff: 0 }));
  for (let play = 0; play < plays; play++) {
    simulator.play(answerTable.draw(plan, random));
    columns.forEach((column, place) => {
      const sum = answerTable.sums[place] ?? 0;
      column.scores[play] = simulator.scores[place] ?? 0;
      column.cutOff += +(sum < low || sum > high);
    });
  }

  function steadyScores(id: string, place: number): Float64Array {
    const leanings = ([1, -1] as const).map((side) => new Map([[id, side]]));
    const players = leanings.map((each) => steadyPlayer(simulator, () => each, steadiness, random));
    const count = Math.max(100, Math.ceil(plays / 3 / columns.length));
    return new Float64Array(3 * count).map((_, play) => {
      simulator.play(players[play % 3]?.(plan) ?? answerTable.draw(plan, random));
      return simulator.scores[place] ?? 0;
    });
  }

  const ranges = rangesOf(rules);
  return rules.dimensions.map((dimension, place) => {
    const { id, label, parent = null, bands = [] } = dimension;
    const { scores = new Float64Array(), cutOff = 0 } = columns[place] ?? {};
    scores.sort();
    const at = (part: number): number => scores[Math.floor(part * plays)] ?? 0;
    const [least, most] = ranges.of({ of: 'sum', plus: [id] });
    const steady = bands.length > 0 ? steadyScores(id, place) : scores;
    return {
      id,
      label,
      median: at(0.5),
      usual: [at(0.05), at(0.95)],
      clamped: dimension.percent ? 0 : percent(cutOff, plays),
      range: [withoutNoise(least), withoutNoise(most)],
      parent,
      bands: bands.map((band) => {
        const shareOf = (all: Float64Array): number =>
          percent(all.filter((score) => bandOf(dimension, score) === band).length, all.length);
        const { id, title } = band;
        return { id, title, share: shareOf(scores), steadyShare: shareOf(steady) };
      }),
    };
  });
}
