import { useEffect, useEffectEvent, useRef, type RefObject } from 'react';

/** Half as long as `door-enter` in door.css. */
const openingMs = 1300;

/**
 * Opens the `data-door` inside an element on a click, or on Enter when nothing else has the focus.
 * It sets `data-opening` there itself, since a render would cost a slow phone a frame.
 */
export function useOpening(hasDoor: boolean, onOpen: () => void): RefObject<HTMLDivElement | null> {
  const stage = useRef<HTMLDivElement>(null);
  const enter = useEffectEvent(onOpen);

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    function open(): void {
      const isStill = !hasDoor || matchMedia('(prefers-reduced-motion: reduce)').matches;
      stage.current?.setAttribute('data-opening', String(hasDoor));
      timer ??= setTimeout(
        () => {
          stage.current?.toggleAttribute('data-entered', !isStill);
          enter();
        },
        isStill ? 0 : openingMs,
      );
    }
    function onKey({ key, target }: KeyboardEvent): void {
      if (key === 'Enter' && target instanceof Element && target.matches('body, main')) open();
    }
    const door = stage.current?.querySelector('[data-door]');
    door?.addEventListener('click', open);
    addEventListener('keydown', onKey);

    // A knock that came before this script did is answered now.
    const { dataset } = document.documentElement;
    if ('knocked' in dataset) open();
    dataset.ready = '';
    delete dataset.knocked;

    return () => {
      clearTimeout(timer);
      door?.removeEventListener('click', open);
      removeEventListener('keydown', onKey);
    };
  }, [hasDoor]);

  return stage;
}
