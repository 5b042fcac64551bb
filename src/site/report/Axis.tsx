import type { ReactNode } from 'react';
import type { Dimension } from '../../engine/dimension.ts';

/** A dimension as a line between its poles, with a mark where a player stands (0 to 1). */
export function Axis({ dimension, fill }: { dimension: Dimension; fill?: number }): ReactNode {
  if (fill === undefined && !dimension.left && !dimension.right) return null;
  return (
    <div>
      <div className="from-line to-accent relative mx-2 my-2.5 h-1.5 rounded-full bg-linear-to-r [print-color-adjust:exact] rtl:bg-linear-to-l forced-colors:bg-[CanvasText]">
        {fill !== undefined && (
          <span
            className="bg-text ring-surface absolute top-1/2 -ms-1.75 size-3.5 -translate-y-1/2 rotate-45 ring-4 forced-colors:bg-[Highlight] forced-colors:outline-2"
            style={{ insetInlineStart: `${fill * 100}%` }}
          />
        )}
      </div>
      <p className="font-display text-muted flex justify-between gap-6 text-sm font-semibold">
        <span>
          <bdi>{dimension.left}</bdi>
        </span>{' '}
        <span className="text-end">
          <bdi>{dimension.right}</bdi>
        </span>
      </p>
    </div>
  );
}
