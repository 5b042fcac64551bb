import { leaningsOf } from '../../engine/leanings.ts';
import { own } from '../../engine/own.ts';
import type { Dimension, Quiz, Result } from '../../engine/quiz.ts';
import type { Seat } from './members.ts';

/** How well a party covers one pole, from 0 to 1. */
export interface Cover {
  dimension: Dimension;
  side: 1 | -1;
  name: string;
  champion: Seat;
  best: number;
  mean: number;
}

/** What a party is good at, what nobody in it is good at, and who would mend that. */
export interface Reading {
  strengths: Cover[];
  blindSpot?: Cover;
  recruit?: Result;
}

/** In a code quiz both poles of a dimension are qualities; elsewhere only the high end is. */
function coversOf(quiz: Quiz, seats: Seat[]): Cover[] {
  const sides = quiz.poleReach ? ([-1, 1] as const) : ([1] as const);
  return quiz.dimensions.flatMap((dimension) =>
    sides.flatMap((side) => {
      const standing = seats
        .flatMap((seat) => {
          const fill = seat.stats.find((stat) => stat.dimension === dimension)?.fill;
          return fill === undefined ? [] : { seat, value: side > 0 ? fill : 1 - fill };
        })
        .sort((a, b) => b.value - a.value);
      const [first] = standing;
      if (!first) return [];
      const name = quiz.poleReach ? dimension[side > 0 ? 'right' : 'left'] : dimension.label;
      const mean = standing.reduce((sum, { value }) => sum + value, 0) / standing.length;
      return { dimension, side, name, champion: first.seat, best: first.value, mean };
    }),
  );
}

/** The blind spot is the pole whose best member is weakest; strengths go by the party's average. */
export function readParty(quiz: Quiz, seats: Seat[]): Reading {
  const covers = coversOf(quiz, seats);
  const [blindSpot] =
    covers.length > 1 ? [...covers].sort((a, b) => a.best - b.best || a.mean - b.mean) : [];
  const strengths = covers
    .filter((cover) => cover !== blindSpot)
    .sort((a, b) => b.mean - a.mean)
    .slice(0, 2);
  if (!blindSpot) return { strengths };

  const { dimension, side } = blindSpot;
  const candidates = quiz.results.map((result) => {
    const leanings = leaningsOf(quiz, result);
    const stoodFor = covers.filter((cover) => leanings.get(cover.dimension.id) === cover.side);
    return {
      result,
      fills: Number(stoodFor.includes(blindSpot)),
      isNew: Number(!seats.some((seat) => seat.result === result)),
      // Of those that fill it, the one whose other poles the party also lacks.
      overlap: stoodFor.reduce((sum, { best }) => sum + best, 0) / (stoodFor.length || 1),
      typical: side * (own(result.showcaseScores ?? {}, dimension.id) ?? -side * Number.MAX_VALUE),
    };
  });
  const [first] = candidates.sort(
    (a, b) =>
      b.fills - a.fills ||
      b.isNew - a.isNew ||
      a.fills * (a.overlap - b.overlap) ||
      b.typical - a.typical,
  );
  return { strengths, blindSpot, recruit: first?.result };
}
