import type { CSSProperties, ReactNode } from 'react';

interface Props {
  position: number;
  count: number;
  label: string;
}

/** Where each side begins, and how much of the journey it holds. */
const sides = [
  ['start', 0, 0.25],
  ['top', 0.25, 0.5],
  ['end', 0.75, 0.25],
] as const;

/** A glass quiz's progress: a border being leaded round the scene. It is unlit, and knows no answers. */
export function LeadedBorder({ position, count, label }: Props): ReactNode {
  const done = (position + 1) / count;
  return (
    <div
      className="og-leading"
      role="progressbar"
      aria-label={label}
      aria-valuemin={0}
      aria-valuemax={count}
      aria-valuenow={position + 1}
    >
      {sides.map(([side, from, share]) => (
        <div
          key={side}
          data-side={side}
          style={{ '--og-lit': Math.min(1, Math.max(0, (done - from) / share)) } as CSSProperties}
        />
      ))}
    </div>
  );
}
