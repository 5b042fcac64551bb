import { matchingOf } from '../../engine/matchings/all.ts';
import { leaningsOf } from '../../engine/leanings.ts';
import type { Leanings } from '../../engine/dimension.ts';
import { own } from '../../engine/own.ts';
import { pick } from '../../engine/plays.ts';
import { seededRandom } from '../../engine/random.ts';
import { matchingModels } from '../matchings/all.ts';
import { sample, winsOf } from '../simulation/sample.ts';
import { steadyPlayer } from '../simulation/simulatedPlayers.ts';
import type { Player } from '../simulation/Player.ts';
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
  /** By result, among players who lean its own way. */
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
  const { isBipolar, scoresResults } = matchingOf(rules);
  const random = seededRandom(`${seed}/leaners`);
  const leaning = (next: () => Leanings): Player =>
    steadyPlayer(simulator, next, steadiness, random);
  const sharesFor = (player: Player, among: number): number[] => {
    const count = Math.max(200, Math.ceil(plays / among));
    const played = sample(simulator, player, count);
    return rules.results.map((_, result) => percent(winsOf(played, result), count));
  };

  // Nobody can lean to a pole that no answer stands for, unless every dimension has two poles.
  const axes = rules.dimensions.map((dimension) => {
    const isOffered = (side: number): boolean =>
      answerTable.possibleAnswers.some(
        ({ weights }) => side * (own(weights, dimension.id) ?? 0) > 0,
      );
    // Nobody sets out to vote against one result.
    const poles = scoresResults ? ([1] as const) : ([1, -1] as const);
    const sides = poles.filter((side) => isBipolar || isOffered(side));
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
  const playerLike = matchingModels[rules.matching].playersLike?.(simulator, steadiness, random);
  const likes = playerLike ? rules.results.map(playerLike) : [];
  const anyLike: Player = (plan) => pick(likes, random)?.(plan) ?? plan;

  return {
    mixed: sharesFor(playerLike ? anyLike : leaning(anyLeanings), 1),
    own: rules.results.map((result, index) => {
      const like = likes[index];
      if (like) return sharesFor(like, likes.length)[index] ?? 0;
      const leanings = leaningsOf(rules, result);
      if (leanings.size === 0) return null;
      return (
        sharesFor(
          leaning(() => leanings),
          rules.results.length,
        )[index] ?? 0
      );
    }),
    poles: poles.map(({ dimension, side }) => {
      const leanings = new Map([[dimension.id, side]]);
      const name = side > 0 ? 'right' : 'left';
      const pole = dimension[name] || (side > 0 ? 'high' : 'low');
      return {
        dimension: dimension.id,
        side: name,
        label: scoresResults ? dimension.label : `${dimension.label}: ${pole}`,
        shares: sharesFor(
          leaning(() => leanings),
          poles.length,
        ),
      };
    }),
  };
}
