import type { CSSProperties, ReactNode } from 'react';
import type { Stat } from '../card/stats.ts';

/** One member's score as a lancet: from the foot, or from the middle where both poles count. */
export function Column({ stat, colour }: { stat: Stat | undefined; colour: string }): ReactNode {
  if (!stat) {
    return <div className="text-muted grid h-[6em] place-items-center border border-dashed">?</div>;
  }
  const { fill, poles, isTied } = stat;
  const [foot, head] = poles ? [Math.min(fill, 0.49), Math.max(fill, 0.51)] : [0, fill];
  const tip = poles && fill < 0.5 ? 'rounded-b-[50%_1em]' : 'rounded-t-[50%_1em]';
  return (
    <div
      className={`bg-text/8 relative h-[6em] [print-color-adjust:exact] forced-colors:border ${poles ? '' : tip}`}
    >
      <div
        className={`absolute inset-x-0 bg-(--seat) forced-colors:bg-[CanvasText] ${isTied ? '' : tip}`}
        style={
          {
            '--seat': colour,
            bottom: `${foot * 100}%`,
            top: `${100 - head * 100}%`,
          } as CSSProperties
        }
      />
    </div>
  );
}
