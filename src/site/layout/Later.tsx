import { Suspense, type ReactNode } from 'react';
import { useTurns } from './useTurns.ts';

interface Props {
  /** The size of the room that is kept for it meanwhile. */
  className?: string;
  /** Whether it is drawn at once after all. */
  isEager?: boolean;
  children: ReactNode;
}

/** A part of a page that is drawn in a frame of its own, after the parts before it. */
export function Later({ className = 'h-96', isEager, children }: Props): ReactNode {
  const turns = isEager ? 0 : 1;
  const room = <div aria-busy className={className} />;
  // A part that waits for its code would otherwise hold up all that follow it.
  return useTurns(turns) < turns ? room : <Suspense fallback={room}>{children}</Suspense>;
}
