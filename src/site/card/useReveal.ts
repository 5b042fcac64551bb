import { createContext, startTransition, useEffect, useState, type Context } from 'react';

/** Whether a reveal is playing, which heavy work would make stutter. */
export const RevealContext: Context<boolean> = createContext(false);

/** A tap this soon is the second half of a double tap on the last answer. */
const graceMs = 500;

/** Whether a reveal is playing, and a way to end it. A tap or a key skips it; reduced motion has none. */
export function useReveal(isWanted: boolean): [isPlaying: boolean, end: () => void] {
  const [isOver, setOver] = useState(() => matchMedia('(prefers-reduced-motion: reduce)').matches);
  const isPlaying = isWanted && !isOver;
  useEffect(() => {
    if (!isPlaying) return;
    const listening = new AbortController();
    const timer = setTimeout(() => {
      for (const type of ['click', 'keydown'])
        document.body.addEventListener(type, () => setOver(true), { signal: listening.signal });
    }, graceMs);
    return () => {
      clearTimeout(timer);
      listening.abort();
    };
  }, [isPlaying]);
  return [isPlaying, () => startTransition(() => setOver(true))];
}
