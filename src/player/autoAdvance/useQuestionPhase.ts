import { useEffect, useRef, useState } from 'react';

/** A question takes no answer until it has been on screen for longer than a double tap lasts. */
const arrivingMs = 350;
/** The chosen option stays lit for this long before the next question comes. */
const leavingMs = 240;

/** Where a question is in its time on screen. */
export type Phase = 'arriving' | 'open' | 'leaving';

/** The phase of a question, and a way to take its one answer: `commit` at once, `move` after a fade. */
export function useQuestionPhase(): [Phase, (commit: () => void, move: () => void) => void] {
  const [phase, setPhase] = useState<Phase>('arriving');
  // State would let two events in the same frame both through.
  const isOpen = useRef(false);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);

  useEffect(() => {
    timer.current = setTimeout(() => {
      isOpen.current = true;
      setPhase('open');
    }, arrivingMs);
    return () => clearTimeout(timer.current);
  }, []);

  function take(commit: () => void, move: () => void): void {
    if (!isOpen.current) return;
    isOpen.current = false;
    setPhase('leaving');
    commit();
    timer.current = setTimeout(move, leavingMs);
  }
  return [phase, take];
}
