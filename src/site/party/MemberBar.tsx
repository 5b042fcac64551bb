import type { CSSProperties, ReactNode } from 'react';
import type { Stat } from '../card/stats.ts';

/** One member's score as a bar and a figure. The bar runs from the middle where both poles count. */
export function MemberBar({ stat, colour }: { stat: Stat | undefined; colour: string }): ReactNode {
  if (!stat) {
    return (
      <>
        <span className="text-muted h-[0.6em] rounded-full border border-dashed" />
        <span className="text-muted text-end">?</span>
      </>
    );
  }
  const { fill, poles, figure } = stat;
  const [from, to] = poles ? [Math.min(fill, 0.49), Math.max(fill, 0.51)] : [0, fill];
  return (
    <>
      <span className="bg-text/10 relative h-[0.6em] rounded-full [print-color-adjust:exact] forced-colors:border">
        <span
          className="absolute inset-y-0 rounded-full bg-(--seat) forced-colors:bg-[CanvasText]"
          style={
            {
              '--seat': colour,
              insetInlineStart: `${from * 100}%`,
              insetInlineEnd: `${100 - to * 100}%`,
            } as CSSProperties
          }
        />
      </span>
      <span className="text-muted text-end whitespace-nowrap">
        <bdi dir="ltr">{poles ? `${poles[poles.winner ?? 'left']}%` : figure}</bdi>
      </span>
    </>
  );
}
