import type { MatchingName } from '../rules.ts';
import { codeMatching } from './code.ts';
import type { Matching } from './matching.ts';
import { noneMatching } from './none.ts';
import { profileMatching } from './profile.ts';
import { traitsMatching } from './traits.ts';
import { votesMatching } from './votes.ts';
import { rulesMatching } from './rules.ts';

/** Every kind of matching, by its name in quiz.json. */
export const matchings: Record<MatchingName, Matching> = {
  rules: rulesMatching,
  code: codeMatching,
  votes: votesMatching,
  profile: profileMatching,
  traits: traitsMatching,
  none: noneMatching,
};

/** The kind of matching that a quiz, its settings or its analysis names. */
export function matchingOf({ matching }: { matching: MatchingName }): Matching {
  return matchings[matching];
}
