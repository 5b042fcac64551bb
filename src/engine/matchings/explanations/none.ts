import type { Explanation } from './explanation.ts';

/** A form has no result to explain. */
export const noneExplanation: Explanation = {
  leanings: () => new Map(),
  checks: () => [],
  miss: () => undefined,
};
