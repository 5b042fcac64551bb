import { withoutNoise } from '../../engine/precision.ts';
import type { Quiz } from '../../format/quiz.ts';
import type { Say } from '../../words/say.ts';
import { namesOf } from '../report/matchings/namesOf.ts';
import { comparedOn, fillOf, type Seat } from './members.ts';

/** The items with the most of something. More than one is a tie. */
function mostOf<T>(items: T[], measure: (item: T) => number): T[] {
  const values = items.map((item) => withoutNoise(measure(item)));
  const most = Math.max(...values);
  return items.filter((_, index) => values[index] === most);
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** Where a party is alike and where it differs, for a quiz in which a low score is no weakness. */
export function sayLikeness(
  quiz: Quiz,
  say: Say,
  seats: Seat[],
): Record<'alike' | 'apart', string[]> {
  const rows = comparedOn(quiz, seats).map((dimension) => {
    const fills = seats.flatMap((seat) => fillOf(seat, dimension) ?? []);
    return { dimension, fills, spread: Math.max(...fills) - Math.min(...fills) };
  });
  const known = rows.filter(({ fills }) => fills.length === seats.length);
  if (seats.length < 2 || known.length === 0) return { alike: [], apart: [] };
  if (rows.every((row) => row.spread === 0 && known.includes(row)))
    return { alike: [say('party.same')], apart: [] };

  const labelsOf = (some: typeof rows): string[] =>
    namesOf(
      say,
      some.map(({ dimension }) => dimension.label),
    );
  const closest = mostOf(known, ({ spread }) => -spread);
  const alike: string[] = [];
  if (quiz.matching !== 'votes') {
    if (closest.length < known.length)
      alike.push(say('party.alikeIn', { dims: labelsOf(closest) }));
  } else if (known.length === rows.length) {
    const largest = mostOf(rows, ({ fills }) => sum(fills));
    alike.push(say('party.mostOf', { results: labelsOf(largest), count: largest.length }));
  } else {
    // Links hold only their leading shares, so there is no telling which total is the largest.
    const common = known.filter(({ fills }) => Math.min(...fills) > 0);
    if (common.length > 0) alike.push(say('party.allHave', { results: labelsOf(common) }));
  }

  const pairs = seats.flatMap((_, second) =>
    [...Array(second).keys()].map((first) => [first, second] as const),
  );
  const [pair, rival] = mostOf(
    pairs,
    ([a, b]) => -sum(known.map(({ fills }) => ((fills[a] ?? 0) - (fills[b] ?? 0)) ** 2)),
  );
  if (pair && !rival && pairs.length > 1 && known.length === rows.length)
    alike.push(say('party.pair', { names: pair.map((at) => seats[at]?.name ?? '') }));

  const widest = mostOf(known, ({ spread }) => spread).filter(
    ({ spread }) => spread > 0 && (quiz.matching !== 'votes' || known.length === rows.length),
  );
  const apart = widest.map(({ dimension }) => {
    const end = (side: number): string[] =>
      mostOf(seats, (seat) => side * (fillOf(seat, dimension) ?? 0)).map(({ name }) => name);
    return say('party.apartIn', { dim: dimension.label, low: end(-1), high: end(1) });
  });
  return { alike, apart };
}
