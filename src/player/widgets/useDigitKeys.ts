import { use, useEffect, useEffectEvent } from 'react';
import { EmbeddingContext } from '../ui/EmbeddingContext.ts';
import type { Choice } from '../question/choiceType.ts';

/** Lets the keys 1 to 9 pick the choice that is shown in that place. */
export function useDigitKeys(choices: Choice[], onPick: (value: number) => void): void {
  const { container } = use(EmbeddingContext);
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
    // On a French keyboard the digit row types other characters unless Shift is held.
    const digit = Number(
      /^(?:Digit)?([1-9])$/.exec(/^\d$/.test(event.key) ? event.key : event.code)?.[1],
    );
    const choice = choices[digit - 1];
    if (choice) onPick(choice.value);
  });
  useEffect(() => {
    const scope: GlobalEventHandlers = container?.current ?? window;
    scope.addEventListener('keydown', onKey);
    return () => scope.removeEventListener('keydown', onKey);
  }, [container]);
}
