import { startTransition, useEffect, useState } from 'react';
import { useNavigationType } from 'react-router-dom';
import { afterPaint } from './afterPaint.ts';

/** What waits to be drawn, in order. The first stays here until React has put it on the page. */
const queue: (() => void)[] = [];
let isScheduled = false;

function callNextAfterPaint(): void {
  if (isScheduled || queue.length === 0) return;
  isScheduled = true;
  void afterPaint().then(() => {
    isScheduled = false;
    startTransition(() => queue[0]?.());
  });
}

/** A page that is opened from a link or by a reload also counts as a `POP`. */
let hasUsedHistory = false;
addEventListener('popstate', () => (hasUsedHistory = true));

/**
 * Counts up to a number, so that a page too heavy for one frame can be drawn in several. All who
 * count take turns, one to a frame. Back and Forward skip the count, because the browser can scroll
 * to where the reader was only on a whole page.
 */
export function useTurns(count: number): number {
  const isReturn = useNavigationType() === 'POP' && hasUsedHistory;
  const [turn, setTurn] = useState(isReturn ? Infinity : 0);
  useEffect(() => {
    if (turn >= count) return;
    const take = (): void => setTurn(turn + 1);
    queue.push(take);
    if (queue.length === 1) callNextAfterPaint();
    return () => {
      queue.splice(queue.indexOf(take), 1);
      callNextAfterPaint();
    };
  }, [turn, count]);
  return Math.min(turn, count);
}
