import { own } from '../../engine/own.ts';
import { withoutNoise } from '../../engine/precision.ts';
import { votesObstacle } from '../../engine/reach/votesObstacle.ts';
import { resultOf } from '../simulation/packedOutcome.ts';
import { VotesMatcher } from '../simulation/VotesMatcher.ts';
import { tieDistance, type MatchingModel } from './matchingModel.ts';

/** Simulates and searches a quiz in which the most points win. */
export const votesModel: MatchingModel = {
  matcher: (rules) => new VotesMatcher(rules),
  intendedVia: () => 'votes',
  proofAgainst(rules, result, ranges) {
    const cause = votesObstacle(rules, result, ranges);
    return cause && { cause, isTotal: true };
  },
  distanceTo({ results }, result, scores, outcome) {
    if (results[resultOf(outcome)] === result) return 0;
    const points = own(scores, result.id) ?? 0;
    const leads = Object.values(scores).filter((each) => each > points);
    return tieDistance + Math.hypot(...leads.map((each) => each - points));
  },
  causeOfMiss(_rules, { id }, { scores, winner }) {
    const by = withoutNoise((own(scores, winner) ?? 0) - (own(scores, id) ?? 0));
    return { type: 'closest-play-outvoted', rival: winner, by };
  },
};
