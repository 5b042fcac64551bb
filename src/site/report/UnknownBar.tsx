import type { ReactNode } from 'react';
import { useSay } from '../../player/useSay.ts';
import '../card/stat.css';

/** Stands in for a `StatBar` where there is no score. Its track is dashed, unlike that of a low score. */
export function UnknownBar({ label }: { label: string }): ReactNode {
  return (
    <div className="stat">
      <span className="stat-name">
        <bdi className="stat-label">{label}</bdi>{' '}
        <span className="stat-figure">{useSay()('stat.unknown')}</span>
      </span>
      <span className="h-[0.44em] rounded-full border border-dashed" />
    </div>
  );
}
