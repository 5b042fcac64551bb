import { leaningsOf } from '../../engine/leanings.ts';
import { own } from '../../engine/own.ts';
import { withoutNoise } from '../../engine/precision.ts';
import type { Dimension } from '../../engine/dimension.ts';
import type { Quiz, Result } from '../../format/quiz.ts';
import { poleName } from '../card/stats.ts';
import { comparedOn, fillOf, type Seat } from './members.ts';

/** How well a party covers one pole, from 0 to 1. */
export interface Cover {
  dimension: Dimension;
  side: 1 | -1;
  name: string;
  /** Its best member, or all who tie for that. */
  champions: Seat[];
  best: number;
  mean: number;
}

/** What a party is good at, what nobody in it is good at, and who would mend that. */
export interface Reading {
  strengths: Cover[];
  /** More than one is a tie. */
  blindSpots: Cover[];
  /** Whether every pole is covered equally well. */
  isEven: boolean;
  /** The dimensions that some member has no score in. They are not judged. */
  unknown: Dimension[];
  recruit?: Result;
}

/** In a code quiz both poles of a dimension are qualities; elsewhere only the high end is. */
function coversOf(quiz: Quiz, seats: Seat[]): Cover[] {
  const sides = quiz.poleReach ? ([-1, 1] as const) : ([1] as const);
  return comparedOn(quiz, seats).flatMap((dimension) =>
    sides.flatMap((side) => {
      const standing = seats
        .flatMap((seat) => {
          const fill = fillOf(seat, dimension);
          return fill === undefined
            ? []
            : { seat, value: withoutNoise(side > 0 ? fill : 1 - fill) };
        })
        .sort((a, b) => b.value - a.value);
      const [first] = standing;
      if (!first || standing.length < seats.length) return [];
      const name = quiz.poleReach
        ? poleName(quiz, dimension, side > 0 ? 'right' : 'left')
        : dimension.label;
      const mean = standing.reduce((sum, { value }) => sum + value, 0) / standing.length;
      const champions = standing
        .filter(({ value }) => value === first.value)
        .map(({ seat }) => seat);
      return { dimension, side, name, champions, best: first.value, mean: withoutNoise(mean) };
    }),
  );
}

/** The two best averages, and any that tie with the second. A tie with the worst is no strength. */
function strengthsOf(quiz: Quiz, covers: Cover[], blindSpots: Cover[]): Cover[] {
  if (covers.length === 1) return covers;
  // A pole is no strength unless the party leans its way.
  const floor = quiz.poleReach ? 0.5 : Math.min(...covers.map(({ mean }) => mean));
  const ranked = covers
    .filter((cover) => cover.mean > floor && !blindSpots.includes(cover))
    .sort((a, b) => b.mean - a.mean);
  return ranked.filter(({ mean }) => mean >= (ranked[1]?.mean ?? 0));
}

/** The result that best fills a party's blind spots. */
function recruitFor(
  quiz: Quiz,
  seats: Seat[],
  covers: Cover[],
  blindSpots: Cover[],
): Result | undefined {
  const candidates = quiz.results.map((result) => {
    const leanings = leaningsOf(quiz, result);
    const stoodFor = covers.filter((cover) => leanings.get(cover.dimension.id) === cover.side);
    return {
      result,
      fills: stoodFor.filter((cover) => blindSpots.includes(cover)).length,
      isNew: Number(!seats.some((seat) => seat.result === result)),
      // Of those that fill it, the one whose other poles the party also lacks.
      overlap: stoodFor.reduce((sum, { best }) => sum + best, 0) / (stoodFor.length || 1),
      typical: Math.max(
        ...blindSpots.map(
          ({ dimension, side }) =>
            side * (own(result.showcaseScores ?? {}, dimension.id) ?? -side * Number.MAX_VALUE),
        ),
      ),
    };
  });
  const [first] = candidates.sort(
    (a, b) =>
      b.fills - a.fills ||
      b.isNew - a.isNew ||
      a.fills * (a.overlap - b.overlap) ||
      b.typical - a.typical,
  );
  return first?.result;
}

/** The blind spot is the pole whose best member is weakest; strengths go by the party's average. */
export function readParty(quiz: Quiz, seats: Seat[]): Reading {
  const covers = coversOf(quiz, seats);
  const byWeakness = (a: Cover, b: Cover): number => a.best - b.best || a.mean - b.mean;
  const weakest = covers.filter((cover) => covers.every((other) => byWeakness(cover, other) <= 0));
  const blindSpots = weakest.length < covers.length ? weakest : [];
  return {
    strengths: strengthsOf(quiz, covers, blindSpots),
    blindSpots,
    isEven: covers.length > 1 && blindSpots.length === 0,
    unknown: comparedOn(quiz, seats).filter(
      (each) => !covers.some(({ dimension }) => dimension === each),
    ),
    recruit: blindSpots.length > 0 ? recruitFor(quiz, seats, covers, blindSpots) : undefined,
  };
}
