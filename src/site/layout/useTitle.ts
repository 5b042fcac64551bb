import { useEffect } from 'react';

/** Sets the document's title: the page's own, then that of the quiz or the site. */
export function useTitle(page: string | undefined, whole: string): void {
  useEffect(() => {
    document.title = page ? `${page} · ${whole}` : whole;
  }, [page, whole]);
}
