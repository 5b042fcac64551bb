import { codeOf } from '../code.ts';
import type { Matching } from './matching.ts';

/** Each dimension gives a letter, and the result is the one whose id they spell. */
export const codeMatching: Matching = {
  vias: ['code'],
  needsDimensions: true,
  hasResults: true,
  isBipolar: true,
  showsResultId: true,
  choose: ({ dimensions }, scores) => ({ result: codeOf(dimensions, scores), via: 'code' }),
};
