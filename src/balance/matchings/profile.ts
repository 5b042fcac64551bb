import { profileDistance } from '../../engine/matchings/profile.ts';
import { profileObstacle, strayTargets } from '../../engine/reach/profileObstacle.ts';
import { resultOf } from '../simulation/packedOutcome.ts';
import { ProfileMatcher } from '../simulation/ProfileMatcher.ts';
import { profilePlayers } from '../simulation/profilePlayer.ts';
import { tieDistance, type MatchingModel } from './matchingModel.ts';

/** Simulates and searches a quiz in which the closest profile wins. */
export const profileModel: MatchingModel = {
  matcher: (rules) => new ProfileMatcher(rules),
  intendedVia: () => 'profile',
  playersLike(quiz, steadiness, random) {
    const playerOf = profilePlayers(quiz, steadiness, random);
    return ({ profile = {} }) => playerOf(profile);
  },
  proofAgainst(rules, result, ranges) {
    const cause = profileObstacle(rules, result, ranges);
    return cause && { cause, isTotal: true };
  },
  distanceTo({ dimensions, results }, result, scores, outcome) {
    const winner = results[resultOf(outcome)];
    if (!winner || winner === result) return 0;
    const [own = 0, rival = 0] = [result, winner].map((each) =>
      Math.sqrt(profileDistance(dimensions, each, scores)),
    );
    return own - rival + tieDistance;
  },
  causeOfMiss: (_rules, result, { winner, ranges }) => ({
    type: 'closest-play-nearer',
    rival: winner,
    strays: strayTargets(result, ranges),
  }),
};
