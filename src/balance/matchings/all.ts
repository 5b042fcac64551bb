import type { MatchingName } from '../../engine/rules.ts';
import { codeModel } from './code.ts';
import type { MatchingModel } from './matchingModel.ts';
import { noneModel } from './none.ts';
import { rulesModel } from './rules.ts';

/** How each kind of matching is simulated and searched. */
export const matchingModels: Record<MatchingName, MatchingModel> = {
  rules: rulesModel,
  code: codeModel,
  votes: noneModel,
  profile: noneModel,
  traits: noneModel,
  none: noneModel,
};
