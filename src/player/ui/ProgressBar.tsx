import type { CSSProperties, ReactNode } from 'react';

interface Props {
  position: number;
  count: number;
  label: string;
}

/** How far along the path a player is, as a row of panes that light up. */
export function ProgressBar({ position, count, label }: Props): ReactNode {
  return (
    <div className="og-progress">
      <span aria-hidden>{label}</span>
      <div
        role="progressbar"
        aria-label={label}
        aria-valuemin={0}
        aria-valuemax={count}
        aria-valuenow={position + 1}
        className="og-panes"
        style={
          {
            '--og-panes': count > 40 ? 1 : count,
            '--og-lit': (position + 1) / count,
          } as CSSProperties
        }
      />
    </div>
  );
}
