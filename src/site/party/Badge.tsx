import type { ReactNode } from 'react';
import type { Seat } from './members.ts';

/** A member's number on their colour, as it stands under their columns in the chart. */
export function Badge({ seat }: { seat: Seat }): ReactNode {
  return (
    <span
      aria-hidden
      className="font-body grid size-[1.35em] flex-none place-items-center rounded-full leading-none text-black forced-color-adjust-none [print-color-adjust:exact]"
      style={{ background: seat.colour }}
    >
      {seat.number}
    </span>
  );
}
