import { packOutcome } from '../simulation/packedOutcome.ts';
import type { MatchingModel } from './matchingModel.ts';

function refuseSearch(): never {
  throw new Error('A quiz without results has none to search for.');
}

/** Simulates a form or a trait report. Every play ends in "no result", so there is nothing to search for. */
export const noneModel: MatchingModel = {
  matcher: ({ results }) => ({
    cost: 0,
    match: () => packOutcome(results.length, 'fallback'),
    isTie: () => false,
  }),
  intendedVia: refuseSearch,
  proofAgainst: refuseSearch,
  distanceTo: refuseSearch,
  causeOfMiss: refuseSearch,
};
