import type { MatchingName } from '../../engine/rules.ts';
import { codeChecks } from './code.ts';
import type { MatchingChecks } from './matchingChecks.ts';
import { noneChecks } from './none.ts';
import { profileChecks } from './profile.ts';
import { votesChecks } from './votes.ts';
import { rulesChecks } from './rules.ts';

/** The checks of each kind of matching. */
export const matchingChecks: Record<MatchingName, MatchingChecks> = {
  rules: rulesChecks,
  code: codeChecks,
  votes: votesChecks,
  profile: profileChecks,
  traits: noneChecks,
  none: noneChecks,
};
