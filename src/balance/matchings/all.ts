import type { MatchingName } from '../../engine/rules.ts';
import { codeModel } from './code.ts';
import type { MatchingModel } from './matchingModel.ts';
import { noneModel } from './none.ts';
import { profileModel } from './profile.ts';
import { rulesModel } from './rules.ts';
import { votesModel } from './votes.ts';

/** How each kind of matching is simulated and searched. */
export const matchingModels: Record<MatchingName, MatchingModel> = {
  rules: rulesModel,
  code: codeModel,
  votes: votesModel,
  profile: profileModel,
  traits: noneModel,
  none: noneModel,
};
