import { checkIgnoredConditions } from '../checks/checkIgnoredConditions.ts';
import { quoted } from '../diagnostic.ts';
import type { MatchingChecks } from './matchingChecks.ts';

/** Every result needs a profile. */
export const profileChecks: MatchingChecks = {
  checkLists(_, results) {
    for (const { value, file, path } of results.entries) {
      if (Object.keys(value.profile ?? {}).length > 0) continue;
      const fix = 'give it a score for each dimension, such as `"profile": { "warmth": 80 }`';
      file.report('error', [...path, 'profile'], `${quoted(value.id)} has no profile`, fix);
    }
  },
  checkUnused: checkIgnoredConditions,
};
