import { use, useEffect, useEffectEvent } from 'react';
import { EmbeddingContext } from '../ui/EmbeddingContext.ts';

const typedInto = 'textarea, select, input:not([type=radio], [type=checkbox])';

/** Reports each press of a digit key within the player, unless it is typed into a field. */
export function useDigitKeys(onDigit: (digit: number) => void): void {
  const { container } = use(EmbeddingContext);
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.target instanceof Element && event.target.matches(typedInto)) return;
    // On a French keyboard the digit row types other characters unless Shift is held.
    const digit = /^(?:Digit)?(\d)$/.exec(/^\d$/.test(event.key) ? event.key : event.code)?.[1];
    if (digit) onDigit(Number(digit));
  });
  useEffect(() => {
    const scope: GlobalEventHandlers = container?.current ?? window;
    scope.addEventListener('keydown', onKey);
    return () => scope.removeEventListener('keydown', onKey);
  }, [container]);
}
