import { useLayoutEffect, useRef, type RefObject } from 'react';

const farAheadMs = 1e9;

/**
 * Holds back each animation inside an element as it appears, and starts them together on a cue. A
 * browser paints an animation's layer as soon as it is due at all, but not while it is paused, so
 * they wait for a start that is far ahead. The cue then has nothing left to paint.
 */
export function useCue(isGiven: boolean): RefObject<HTMLDivElement | null> {
  const stage = useRef<HTMLDivElement>(null);
  const held = useRef(new Set<Animation>());
  useLayoutEffect(() => {
    if (isGiven) {
      for (const animation of held.current)
        if (animation.playState !== 'idle') animation.currentTime = 0;
      held.current.clear();
      return;
    }
    for (const animation of stage.current?.getAnimations({ subtree: true }) ?? []) {
      if (held.current.has(animation)) continue;
      animation.currentTime = -farAheadMs;
      held.current.add(animation);
    }
  });
  return stage;
}
