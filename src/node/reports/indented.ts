import type { Outlined } from '../../balance/wording/findings.ts';
import { clipped } from './table.ts';

/** A dimension's label for the terminal, set in if it is a facet. */
export const indented = ({ label, parent }: Outlined): string =>
  (parent === null ? '' : '  ') + clipped(label, 24);
