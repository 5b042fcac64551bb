import type { ReactNode } from 'react';
import type { TraitSpread } from '../measure/Measurement.ts';

/** A trait's possible scores as a track, with a bar where nine in ten lie and a mark at the middle one. */
export function SpreadBar({ median, usual, range: [least, most] }: TraitSpread): ReactNode {
  const at = (score: number): number =>
    most > least ? Math.min(100, Math.max(0, (100 * (score - least)) / (most - least))) : 50;
  return (
    <span
      aria-hidden
      className="relative block h-2.5 rounded-full bg-white/8 forced-color-adjust-none"
    >
      <span
        className="bg-accent/70 absolute inset-y-0 rounded-full transition-all duration-200"
        style={{ left: `${at(usual[0])}%`, right: `${100 - at(usual[1])}%` }}
      />
      <span
        className="bg-text ring-surface absolute -inset-y-0.5 -ms-px w-0.5 rounded-full ring-1"
        style={{ left: `${at(median)}%` }}
      />
    </span>
  );
}
