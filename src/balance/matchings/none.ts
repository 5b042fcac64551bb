import { packOutcome } from '../simulation/packedOutcome.ts';
import type { MatchingModel } from './matchingModel.ts';

function refuseSearch(): never {
  throw new Error('A quiz without results has none to search for.');
}

/** Simulates a form. Every play ends in "no result", so there is nothing to search for. */
export const noneModel: MatchingModel = {
  matcher: ({ results }) => ({ match: () => packOutcome(results.length, 'fallback') }),
  intendedVia: refuseSearch,
  proofAgainst: refuseSearch,
  distanceTo: refuseSearch,
  causeOfMiss: refuseSearch,
};
