import { checkIgnoredFields } from '../checks/checkIgnoredFields.ts';
import type { MatchingChecks } from './matchingChecks.ts';

/** A form or a trait report reads nothing in its results, if it has any. */
export const noneChecks: MatchingChecks = { checkUnused: checkIgnoredFields };
