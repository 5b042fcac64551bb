import { use, useEffect, useEffectEvent } from 'react';
import { EmbeddingContext } from '../ui/EmbeddingContext.ts';

/** Calls back with an index from 0 when one of the keys 1 to `count` is pressed. */
export function useDigitKeys(count: number, onPress: (index: number) => void): void {
  const { container } = use(EmbeddingContext);
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
    // On a French keyboard the digit row types other characters unless Shift is held.
    const digit = Number(
      /^(?:Digit)?([1-9])$/.exec(/^\d$/.test(event.key) ? event.key : event.code)?.[1],
    );
    if (digit <= count) onPress(digit - 1);
  });
  useEffect(() => {
    const scope: GlobalEventHandlers = container?.current ?? window;
    scope.addEventListener('keydown', onKey);
    return () => scope.removeEventListener('keydown', onKey);
  }, [container]);
}
