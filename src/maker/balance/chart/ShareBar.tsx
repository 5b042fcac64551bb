import type { ReactNode } from 'react';
import type { Standing } from '../standingsOf.ts';

interface ShareBarProps extends Pick<Standing, 'share' | 'target' | 'colour'> {
  lengthOf(share: number): string;
}

/** A share as a bar, with a mark at its target. The figures beside it say the same in words. */
export function ShareBar({ share, target, colour, lengthOf }: ShareBarProps): ReactNode {
  return (
    <span
      aria-hidden
      className="relative block h-2.5 rounded-full bg-white/8 forced-color-adjust-none"
    >
      <span
        className={`block h-full rounded-full transition-[width] duration-200 ${share > 0 ? 'min-w-1' : ''}`}
        style={{ width: lengthOf(share), background: colour }}
      />
      {target !== null && (
        <span
          className="bg-text ring-surface absolute -inset-y-0.5 -ms-px w-0.5 rounded-full ring-1"
          style={{ insetInlineStart: lengthOf(target) }}
        />
      )}
    </span>
  );
}
