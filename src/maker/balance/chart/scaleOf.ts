import type { Standing } from '../standingsOf.ts';

/**
 * Gives the length of a share's bar, as CSS. The full length is twice the largest target, and
 * grows in whole targets, so that the other bars keep still while one of them changes.
 */
export function scaleOf(
  standings: readonly Pick<Standing, 'share' | 'target'>[],
): (share: number) => string {
  const unit = Math.max(1, ...standings.map(({ target }) => target ?? 0));
  const largest = Math.max(2 * unit, ...standings.map(({ share }) => share));
  const full = Math.min(100, unit * Math.ceil(largest / unit));
  return (share) => `${Math.min(100, (100 * share) / full)}%`;
}
