import type { ReactNode } from 'react';
import type { Dimension } from '../../engine/quiz.ts';

/** A dimension as a line between its poles, with a mark where a player stands (0 to 1). */
export function Axis({ dimension, fill }: { dimension: Dimension; fill?: number }): ReactNode {
  return (
    <div>
      <div className="from-line to-accent relative mx-2 my-2.5 h-1.5 rounded-full bg-linear-to-r">
        {fill !== undefined && (
          <span
            className="bg-text ring-surface absolute top-1/2 size-3.5 -translate-1/2 rotate-45 ring-4"
            style={{ left: `${fill * 100}%` }}
          />
        )}
      </div>
      <p className="font-display text-muted flex justify-between gap-6 text-sm font-semibold">
        <span>{dimension.left}</span> <span className="text-right">{dimension.right}</span>
      </p>
    </div>
  );
}
