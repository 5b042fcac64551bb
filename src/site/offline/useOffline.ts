import { useEffect } from 'react';
import type { LoadedQuiz } from '../loadedQuiz.ts';

/** Once the page is idle, asks the service worker to keep this quiz, in this language. */
export function useOffline({ site, edition }: LoadedQuiz): void {
  useEffect(() => {
    if (!site.isOffline || !('serviceWorker' in navigator)) return;
    async function keep(): Promise<void> {
      const { installing, waiting, active } = await navigator.serviceWorker.register('sw.js');
      for (const worker of [installing, waiting, active]) worker?.postMessage(edition.data);
    }
    // A browser that refuses workers still plays online.
    const timer = setTimeout(() => void keep().catch(() => undefined), 3000);
    return () => clearTimeout(timer);
  }, [site, edition]);
}
