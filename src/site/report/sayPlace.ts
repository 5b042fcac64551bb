import type { Dimension, Scores } from '../../engine/dimension.ts';
import type { Quiz } from '../../format/quiz.ts';
import { rankScores } from '../../engine/rankedScores.ts';
import type { Say } from '../../words/say.ts';
import { allStatsOf, ownRangeOf, sayStat } from '../card/stats.ts';
import { scoring } from './ties.ts';

/** Where a player stands on one dimension. */
export function sayPlace(quiz: Quiz, say: Say, scores: Scores, dimension: Dimension): string {
  const stats = allStatsOf(quiz, scores);
  const stat = stats.find((each) => each.dimension === dimension);
  if (!stat) return say('dimensions.youLean', { stat: say('stat.unknown') });
  if (stat.isTied && quiz.poleReach)
    return say('code.tie', { label: dimension.label, pole: dimension.left });
  if (stat.poles) return say('dimensions.youLean', { stat: sayStat(stat) });

  const { score, figure, band } = stat;
  if (ownRangeOf(quiz, dimension))
    return say('dimensions.youLean', { stat: band ? `${figure} (${band.title})` : figure });

  const ranked = quiz.dimensions.filter((each) => !ownRangeOf(quiz, each));
  const ranking = rankScores(ranked, scores);
  const others = scoring(quiz, scores, ranking.score(dimension.id))
    .filter((each) => each !== dimension && ranked.includes(each))
    .map(({ label }) => label);
  if (others.length > 0) return say('dimensions.tie', { score, others });
  const count = ranked.length;
  // A rank needs other scores, and all of them.
  if (count === 1 || stats.length < quiz.dimensions.length)
    return say('dimensions.youLean', { stat: score });

  const rank = ranking.rank(dimension.id);
  const about = { score, rank, count };
  if (rank === 1) return say('dimensions.highest', about);
  if (rank === count) return say('dimensions.lowest', about);
  // On a page that runs the other way, a phrase comes between marks of direction.
  const ordinals = say('dimensions.ordinals').replace(/[\u202A-\u202C]/g, '');
  const ordinal = ordinals.split(/[,，،]/)[rank - 2]?.trim();
  return ordinal ? say('dimensions.place', { ...about, ordinal }) : say('dimensions.you', about);
}
