import type { CSSProperties, ReactNode } from 'react';
import { ownRangeOf, type Stat } from '../../card/stats.ts';
import { useQuiz } from '../../loadedQuiz.ts';

/** The mark for a profile's score. */
export const targetMark = 'border-text size-3 flex-none rotate-45 border-2';

/** The mark for a player's score. */
export const scoreMark = 'flex-none rounded-full bg-(--trait) forced-colors:bg-[Highlight]';

/** A score on its own range, notched where bands meet. Between two poles it grows from the middle. */
export function TraitBar({ stat, target }: { stat: Stat; target?: Stat }): ReactNode {
  const { dimension, fill, poles } = stat;
  const range = ownRangeOf(useQuiz().quiz, dimension);
  const notches = (dimension.bands ?? [])
    .flatMap(({ from }) =>
      from === undefined || !range || (poles && !dimension.percent)
        ? []
        : (from - range[0]) / (range[1] - range[0]),
    )
    .filter((place) => place > 0 && place < 1);
  const start = poles ? 0.5 : 0;
  const at = (place: number): CSSProperties => ({ insetInlineStart: `${place * 100}%` });
  const sides = ['left', 'right'] as const;
  return (
    <div className="grid gap-1.5 [print-color-adjust:exact]">
      <div
        aria-hidden
        className={`bg-text/12 relative h-[0.6em] rounded-full forced-colors:border ${target ? 'mt-5' : ''}`}
      >
        <span
          className="absolute inset-y-0 rounded-full bg-(--trait) forced-colors:bg-[Highlight]"
          style={{ ...at(Math.min(start, fill)), width: `${Math.abs(fill - start) * 100}%` }}
        />
        {notches.map((place) => (
          <span
            key={place}
            className="bg-surface absolute inset-y-0 -ms-px w-0.5"
            style={at(place)}
          />
        ))}
        {poles && <span className="bg-muted absolute -inset-y-1 -ms-px w-0.5" style={at(0.5)} />}
        {(poles ?? target) && (
          <span
            className={`${scoreMark} ring-surface absolute top-1/2 -ms-2.25 size-4.5 -translate-y-1/2 ring-2`}
            style={at(fill)}
          />
        )}
        {target && (
          <span className={`${targetMark} absolute -top-5 -ms-1.5`} style={at(target.fill)} />
        )}
      </div>
      {(dimension.left || dimension.right) && (
        <p className="text-muted flex justify-between gap-6 text-[0.85em] leading-tight">
          {sides.map((side) => (
            <span
              key={side}
              className={`last:text-end ${!target && poles?.winner === side ? 'text-text' : ''}`}
            >
              <bdi>{dimension[side]}</bdi> {poles && !target && <bdi dir="ltr">{poles[side]}%</bdi>}
            </span>
          ))}
        </p>
      )}
    </div>
  );
}
