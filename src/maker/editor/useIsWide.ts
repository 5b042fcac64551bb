import { useSyncExternalStore } from 'react';

const query = matchMedia('(min-width: 64rem)');

function subscribe(listener: () => void): () => void {
  query.addEventListener('change', listener);
  return () => query.removeEventListener('change', listener);
}

/** Whether there is room for the preview beside the form. */
export function useIsWide(): boolean {
  return useSyncExternalStore(subscribe, () => query.matches);
}
