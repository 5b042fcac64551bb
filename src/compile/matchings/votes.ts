import type { Dimension } from '../../engine/dimension.ts';
import { checkIgnoredConditions } from '../checks/checkIgnoredConditions.ts';
import type { MatchingChecks } from './matchingChecks.ts';

/** The dimension that counts a result's votes. */
export function dimensionOfResult({ id, title }: { id: string; title: string }): Dimension {
  return { id, label: title, left: '', right: '' };
}

/** A result that no option votes for is reported as a dimension that nothing feeds. */
export const votesChecks: MatchingChecks = { checkUnused: checkIgnoredConditions };
