import type { Quiz } from '../../format/quiz.ts';
import type { Say } from '../../words/say.ts';
import { poleName } from '../card/stats.ts';
import { pairRows, type Pair, type Row } from './pairRows.ts';

const mostSaid = 3;

function sayRow(
  quiz: Quiz,
  say: Say,
  name: string,
  { dimension, mine, theirs, lead }: Row,
): string {
  if (!mine.poles || !theirs.poles) {
    const [high, low] = lead > 0 ? [mine, theirs] : [theirs, mine];
    const kind = quiz.matching === 'votes' ? 'share' : 'higher';
    const about = { name, dim: dimension.label, high: high.figure, low: low.figure };
    return say(`compare.${kind}.${lead > 0 ? 'mine' : 'theirs'}`, about);
  }
  const [own, other] = [mine.poles.winner, theirs.poles.winner];
  if (own && other && own !== other) {
    const poles = {
      mine: poleName(quiz, dimension, own),
      theirs: poleName(quiz, dimension, other),
    };
    return say('compare.opposite', { name, ...poles });
  }
  const side = own ?? other ?? 'right';
  const isMine = lead > 0 === (side === 'right');
  return say(`compare.further.${isMine ? 'mine' : 'theirs'}`, {
    name,
    pole: poleName(quiz, dimension, side),
  });
}

/** The widest gaps between two players, the widest first. Their narrowest is left out, as is one that rounding hides. */
export function sayDifferences(quiz: Quiz, say: Say, pair: Pair): string[] {
  const { rows } = pairRows(quiz, pair);
  const widest = Math.max(...rows.map(({ gap }) => gap));
  return rows
    .filter(({ gap }) => gap === widest || rows.some((other) => other.gap < gap))
    .filter(({ lead, mine, theirs }) => lead !== 0 && mine.figure !== theirs.figure)
    .sort((a, b) => b.gap - a.gap)
    .slice(0, mostSaid)
    .map((row) => sayRow(quiz, say, pair[1].name, row));
}
