import { matchingOf } from '../../engine/matchings/all.ts';
import { leaningsOf } from '../../engine/leanings.ts';
import type { Leanings } from '../../engine/dimension.ts';
import { own } from '../../engine/own.ts';
import { pick } from '../../engine/plays.ts';
import { seededRandom } from '../../engine/random.ts';
import { sample, winsOf } from '../simulation/sample.ts';
import { steadyPlayer } from '../simulation/simulatedPlayers.ts';
import type { Simulator } from '../simulation/Simulator.ts';
import { percent } from './percent.ts';

/** How often a steady player takes the answer that suits them. The others are random. */
export const steadiness = 0.7;

/** The players who lean to one pole of one dimension. */
export interface PoleReport {
  dimension: string;
  side: 'left' | 'right';
  label: string;
  /** In the order of the results. */
  shares: number[];
}

/** The shares of the results among players with steady leanings. */
export interface SteadyShares {
  /** By result, among players with all kinds of leanings. */
  mixed: number[];
  /** By result, among players who lean the way that its own rule or code asks. */
  own: (number | null)[];
  poles: PoleReport[];
}

/** Simulates players who mostly answer by their leanings. Each of its parts takes about `plays`. */
export function steadyPlayerShares(
  simulator: Simulator,
  plays: number,
  seed: string,
): SteadyShares {
  const { rules, answerTable } = simulator;
  const { isBipolar } = matchingOf(rules);
  const random = seededRandom(`${seed}/leaners`);
  const sharesFor = (next: () => Leanings, among: number): number[] => {
    const count = Math.max(200, Math.ceil(plays / among));
    const played = sample(simulator, steadyPlayer(simulator, next, steadiness, random), count);
    return rules.results.map((_, result) => percent(winsOf(played, result), count));
  };

  // Nobody can lean to a pole that no answer stands for, unless every dimension has two poles.
  const axes = rules.dimensions.map((dimension) => {
    const isOffered = (side: number): boolean =>
      answerTable.possibleAnswers.some(
        ({ weights }) => side * (own(weights, dimension.id) ?? 0) > 0,
      );
    const sides = ([1, -1] as const).filter((side) => isBipolar || isOffered(side));
    return { dimension, sides };
  });
  const open = axes.filter(({ sides }) => sides.length > 0);
  const anyLeanings = (): Leanings => {
    const few = () =>
      Array.from({ length: random() < 0.5 ? 1 : 2 }, () => pick(open, random) ?? []);
    const chosen = isBipolar ? open : few().flat();
    return new Map(chosen.map(({ dimension, sides }) => [dimension.id, pick(sides, random) ?? 1]));
  };
  const poles = open.flatMap(({ dimension, sides }) => sides.map((side) => ({ dimension, side })));

  return {
    mixed: sharesFor(anyLeanings, 1),
    own: rules.results.map((result, index) => {
      const leanings = leaningsOf(rules, result);
      if (leanings.size === 0) return null;
      return sharesFor(() => leanings, rules.results.length)[index] ?? 0;
    }),
    poles: poles.map(({ dimension, side }) => {
      const leanings = new Map([[dimension.id, side]]);
      const name = side > 0 ? 'right' : 'left';
      return {
        dimension: dimension.id,
        side: name,
        label: `${dimension.label}: ${dimension[name]}`,
        shares: sharesFor(() => leanings, poles.length),
      };
    }),
  };
}
