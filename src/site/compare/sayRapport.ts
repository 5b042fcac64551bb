import { withoutNoise } from '../../engine/precision.ts';
import type { Quiz } from '../../format/quiz.ts';
import type { Say } from '../../words/say.ts';
import { pairRows, type Pair, type Row } from './pairRows.ts';

/** How two players would get on: a verdict, and what it rests on. */
export interface Rapport {
  verdict: string;
  lines: string[];
}

/** Two scores are close within this part of their bar. */
const closeGap = 0.15;

function rapportOf(say: Say, likeness: number, evidence: string): Rapport {
  const mood = likeness >= 2 / 3 ? 'alike' : likeness >= 1 / 3 ? 'mixed' : 'unlike';
  return { verdict: say(`compare.${mood}`), lines: [evidence, say(`compare.${mood}.advice`)] };
}

/** A link may hold only its leading shares, and then the overlap is known only between two bounds. */
function fromVotes(say: Say, rows: Row[], isWhole: boolean): Rapport {
  const sum = (part: (row: Row) => number): number =>
    rows.reduce((total, row) => total + part(row), 0);
  const least = sum(({ mine, theirs }) => Math.min(mine.fill, theirs.fill));
  const hidden = isWhole
    ? 0
    : 1 -
      Math.max(
        sum(({ mine }) => mine.fill),
        sum(({ theirs }) => theirs.fill),
      );
  const evidence =
    withoutNoise(hidden) > 0
      ? say('compare.overlapRange', {
          low: Math.floor(withoutNoise(least * 100)),
          high: Math.ceil(withoutNoise((least + hidden) * 100)),
        })
      : say('compare.overlap', { percent: Math.round(least * 100) });
  return rapportOf(say, least + hidden / 2, evidence);
}

/** How two players would get on, by how alike their scores are. Without a score in common, there is no telling. */
export function sayRapport(quiz: Quiz, say: Say, pair: Pair): Rapport | undefined {
  const { rows, unknown } = pairRows(quiz, pair);
  if (rows.length === 0) return undefined;
  if (quiz.matching === 'votes') {
    const havePoints = pair.every(({ stats }) => stats.some(({ fill }) => fill > 0));
    return havePoints ? fromVotes(say, rows, unknown.length === 0) : undefined;
  }
  const count = rows.filter(({ gap }) => gap <= closeGap).length;
  const total = rows.length;
  const key =
    count === 0 ? 'compare.closeNone' : count === total ? 'compare.closeAll' : 'compare.close';
  return rapportOf(say, count / total, say(key, { count, total }));
}
