import type { MatchingName } from '../../../engine/rules.ts';
import { codeReasons } from './code.ts';
import type { MatchingReasons } from './matchingReasons.ts';
import { noneReasons } from './none.ts';
import { profileReasons } from './profile.ts';
import { rulesReasons } from './rules.ts';
import { votesReasons } from './votes.ts';

/** How each kind of matching explains itself to a player. */
export const matchingReasons: Record<MatchingName, MatchingReasons> = {
  rules: rulesReasons,
  code: codeReasons,
  votes: votesReasons,
  profile: profileReasons,
  traits: noneReasons,
  none: noneReasons,
};
