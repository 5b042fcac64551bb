import { useEffect, useEffectEvent, useState } from 'react';

/** As long as `door-enter` in door.css. */
const openingMs = 1300;

/** Whether the door is opening, and the way to open it. Enter does, when nothing else has the focus. */
export function useOpening(hasDoor: boolean, onOpen: () => void): [boolean, () => void] {
  const [isOpening, setOpening] = useState(false);
  const enter = useEffectEvent(onOpen);

  useEffect(() => {
    // A knock that came before this script did is answered now.
    const { dataset } = document.documentElement;
    if ('knocked' in dataset) document.querySelector<HTMLElement>('[data-door]')?.click();
    dataset.ready = '';
    delete dataset.knocked;
  }, []);

  useEffect(() => {
    if (isOpening) {
      const isStill = !hasDoor || matchMedia('(prefers-reduced-motion: reduce)').matches;
      const timer = setTimeout(enter, isStill ? 0 : openingMs);
      return () => clearTimeout(timer);
    }
    const onKey = ({ key, target }: KeyboardEvent): void => {
      if (key === 'Enter' && target instanceof Element && target.matches('body, main'))
        setOpening(true);
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [isOpening, hasDoor]);

  return [isOpening, () => setOpening(true)];
}
