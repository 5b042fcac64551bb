import { leaningsOf } from '../../engine/leanings.ts';
import type { Quiz } from '../../format/quiz.ts';
import type { WordKey } from '../../words/en/all.ts';
import type { Say } from '../../words/say.ts';
import { ownRangeOf, poleName } from '../card/stats.ts';
import { namesOf } from '../report/matchings/namesOf.ts';
import { pairRows, type Pair, type Row } from './pairRows.ts';

const mostBands = 2;

/** The row that is the sole highest of both, where scores are on one scale. */
function sharedTop(quiz: Quiz, rows: Row[]): Row[] {
  if (
    rows.length < 2 ||
    rows.some(({ dimension, mine }) => mine.poles ?? ownRangeOf(quiz, dimension))
  )
    return [];
  return rows.filter((row) =>
    rows.every(
      (other) =>
        other === row ||
        (row.mine.score > other.mine.score && row.theirs.score > other.theirs.score),
    ),
  );
}

/** The rows that two different results both stand for, where no pole says it better. */
function sharedLeanings(
  quiz: Quiz,
  [{ result: mine }, { result: theirs }]: Pair,
  rows: Row[],
): Row[] {
  if (!mine || !theirs || mine.id === theirs.id) return [];
  const leanings = [mine, theirs].map((result) => leaningsOf(quiz, result));
  return rows.filter(
    (row) => !row.mine.poles && leanings.every((each) => each.get(row.dimension.id) === 1),
  );
}

/** What two players have in common, in sentences that are all true of their scores. */
export function sayShared(quiz: Quiz, say: Say, pair: Pair): string[] {
  const { rows, unknown } = pairRows(quiz, pair);
  const about = (
    key: WordKey,
    some: Row[],
    name = (row: Row): string => row.dimension.label,
  ): string[] => (some.length > 0 ? [say(key, { dims: namesOf(say, some.map(name)) })] : []);
  const [{ result }, friend] = pair;
  const sameResult =
    result?.id && result.id === friend.result?.id
      ? [say('compare.result', { title: result.title })]
      : [];

  if (quiz.matching === 'votes') {
    const least = ({ mine, theirs }: Row): number => Math.min(mine.fill, theirs.fill);
    const both = rows.filter((row) => least(row) > 0).sort((a, b) => least(b) - least(a));
    return [...sameResult, ...about('compare.shares', both.slice(0, 3))];
  }

  const equal = rows.filter(({ lead }) => lead === 0);
  const narrowest = Math.min(...rows.map(({ gap }) => gap));
  const closest = rows.filter(({ gap }) => gap === narrowest);
  const isWhole = unknown.length === 0;
  const leaning = rows.filter(
    ({ mine, theirs }) => mine.poles?.winner && mine.poles.winner === theirs.poles?.winner,
  );
  const bands = rows.flatMap(({ dimension, mine: { band }, theirs }) =>
    band && band === theirs.band
      ? say('compare.band', { dim: dimension.label, band: band.title })
      : [],
  );
  return [
    ...sameResult,
    ...about('compare.leanings', sharedLeanings(quiz, pair, rows)),
    ...about('compare.top', isWhole ? sharedTop(quiz, rows) : []),
    ...about('compare.lean', leaning, ({ dimension, mine }) =>
      poleName(quiz, dimension, mine.poles?.winner ?? 'left'),
    ),
    ...bands.slice(0, mostBands),
    ...about('compare.equal', equal),
    ...about(
      'party.alikeIn',
      isWhole && equal.length === 0 && closest.length < rows.length ? closest : [],
    ),
  ];
}
