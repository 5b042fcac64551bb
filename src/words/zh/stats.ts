import type { statWords as english } from '../en/stats.ts';

export const statWords: typeof english = {
  'traits.named': '{label}{band}',
  'traits.high': '{label}偏高',
  'traits.middle': '{label}居中',
  'traits.low': '{label}偏低',
  'stat.tie': '打平',
};
