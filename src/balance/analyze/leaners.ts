import { leaningsOf, type Leanings } from '../../engine/leanings.ts';
import { own } from '../../engine/own.ts';
import { pick } from '../../engine/plays.ts';
import { seededRandom } from '../../engine/random.ts';
import { sample, steadyPlayer, winsOf } from '../fast/players.ts';
import type { Simulator } from '../fast/Simulator.ts';
import { percent } from './interval.ts';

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

/** Where players with steady leanings end. */
export interface Leaners {
  /** By result, among players with all kinds of leanings. */
  mixed: number[];
  /** By result, among players who lean the way that its own rule or code asks. */
  own: (number | null)[];
  poles: PoleReport[];
}

/** Plays a quiz as people with a character would. Each of the three parts takes about `plays`. */
export function studyLeaners(simulator: Simulator, plays: number, seed: string): Leaners {
  const { rules, board } = simulator;
  const random = seededRandom(`${seed}/leaners`);
  const sharesFor = (next: () => Leanings, among: number): number[] => {
    const count = Math.max(200, Math.ceil(plays / among));
    const played = sample(simulator, steadyPlayer(simulator, next, steadiness, random), count);
    return rules.results.map((_, result) => percent(winsOf(played, result), count));
  };

  // Nobody can lean to a pole that no answer stands for, except where each side has its letter.
  const axes = rules.dimensions.map((dimension) => {
    const isOffered = (side: number): boolean =>
      board.moves.some(({ weights }) => side * (own(weights, dimension.id) ?? 0) > 0);
    const sides = ([1, -1] as const).filter((side) => rules.matching === 'code' || isOffered(side));
    return { dimension, sides };
  });
  const open = axes.filter(({ sides }) => sides.length > 0);
  const anyLeanings = (): Leanings => {
    const few = () =>
      Array.from({ length: random() < 0.5 ? 1 : 2 }, () => pick(open, random) ?? []);
    const chosen = rules.matching === 'code' ? open : few().flat();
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
