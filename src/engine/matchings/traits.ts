import type { Matching } from './matching.ts';

/** There is no result: the report is the dimensions themselves. */
export const traitsMatching: Matching = {
  vias: [],
  needsDimensions: true,
  hasResults: false,
  choose: () => ({ result: null, via: null }),
};
