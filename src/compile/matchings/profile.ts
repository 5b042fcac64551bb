import { profileObstacle } from '../../engine/reach/profileObstacle.ts';
import type { ResultRule } from '../../engine/rules.ts';
import { sayCause } from '../../words/sayCause.ts';
import { checkIgnoredFields } from '../checks/checkIgnoredFields.ts';
import { quoted } from '../diagnostic.ts';
import type { MatchingChecks } from './matchingChecks.ts';

const lacksProfile = ({ profile = {} }: ResultRule): boolean => Object.keys(profile).length === 0;

/** Every result needs a profile, and some scores that are closest to it. */
export const profileChecks: MatchingChecks = {
  checkLists(_, results) {
    for (const { value, file, path } of results.entries) {
      if (!lacksProfile(value)) continue;
      const fix = 'give it a score for each dimension, such as `"profile": { "warmth": 80 }`';
      file.report('error', [...path, 'profile'], `${quoted(value.id)} has no profile`, fix);
    }
  },
  checkReachable({ value, file, path }, rules, ranges) {
    // A missing profile is an error already, and would seem closer than any other.
    if (rules.results.some(lacksProfile)) return;
    const cause = profileObstacle(rules, value, ranges);
    if (!cause) return;
    const message = `${quoted(value.id)} can never win: ${sayCause(cause, rules.dimensions)}`;
    const fix =
      cause.type === 'always-further' && cause.strays.length > 0
        ? 'bring its numbers within the scores that answers give'
        : 'give the two different numbers on the same dimensions';
    file.report('warning', [...path, 'profile'], message, fix);
  },
  checkUnused: checkIgnoredFields,
};
