import { own } from '../own.ts';
import { leaders } from './leaders.ts';
import type { Matching } from './matching.ts';

/** Answers give points to results, and the one with the most wins. */
export const votesMatching: Matching = {
  vias: ['votes'],
  needsDimensions: false,
  hasResults: true,
  scoresResults: true,
  choose({ results }, scores) {
    const [winner] = leaders(results, ({ id }) => -(own(scores, id) ?? 0));
    return winner ? { result: winner.id, via: 'votes' } : { result: null, via: null };
  },
};
