import type { MatchingName } from '../../../engine/rules.ts';
import { codeReasons } from './code.ts';
import type { MatchingReasons } from './matchingReasons.ts';
import { noneReasons } from './none.ts';
import { rulesReasons } from './rules.ts';

/** How each kind of matching explains itself to a player. */
export const matchingReasons: Record<MatchingName, MatchingReasons> = {
  rules: rulesReasons,
  code: codeReasons,
  votes: noneReasons,
  profile: noneReasons,
  traits: noneReasons,
  none: noneReasons,
};
