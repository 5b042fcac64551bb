import type { MatchingName } from '../../rules.ts';
import { codeExplanation } from './code.ts';
import type { Explanation } from './explanation.ts';
import { noneExplanation } from './none.ts';
import { profileExplanation } from './profile.ts';
import { votesExplanation } from './votes.ts';
import { rulesExplanation } from './rules.ts';

/** How each kind of matching explains a result. The landing page does not load this table. */
export const explanations: Record<MatchingName, Explanation> = {
  rules: rulesExplanation,
  code: codeExplanation,
  votes: votesExplanation,
  profile: profileExplanation,
  traits: noneExplanation,
  none: noneExplanation,
};
