import type { CSSProperties, ReactNode } from 'react';
import { bayCount } from './arch.ts';

/** The right side of the arch, and its mirror image. */
export const sides: number[] = [1, -1];

/** Each bay of one side, with the style that tells the dawn when its turn comes. */
export const bays: { bay: number; style: CSSProperties }[] = Array.from(
  { length: bayCount + 1 },
  (_, bay) => ({ bay, style: { '--turn': bay / bayCount } as CSSProperties }),
);

/** Draws something for each bay, on both sides of the arch. */
export function BothSides({ draw }: { draw(bay: number): ReactNode }): ReactNode {
  return sides.map((side) => (
    <g key={side} transform={`scale(${side} 1)`}>
      {bays.map(({ bay, style }) => (
        <g key={bay} style={style}>
          {draw(bay)}
        </g>
      ))}
    </g>
  ));
}
