import type { Matching } from './matching.ts';

/** A form: it may keep scores, but it has no result. */
export const noneMatching: Matching = {
  vias: [],
  needsDimensions: false,
  hasResults: false,
  isForm: true,
  choose: () => ({ result: null, via: null }),
};
