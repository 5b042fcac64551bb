import { useEffect, useState } from 'react';

const pattern = /^(#\/quiz\/[^/]+)\/?(.*)$/;
const current = (): string => pattern.exec(location.hash)?.[2] ?? '';
const sectionOf = (route: string): string => route.split('/')[0] ?? '';

/** The editor's part of the address. Back returns to the last section, and not to each item in it. */
export function useRoute(): [route: string, go: (route: string) => void] {
  const [route, setRoute] = useState(current);
  useEffect(() => {
    const follow = (): void => setRoute(current());
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);

  function go(next: string): void {
    const method = sectionOf(next) === sectionOf(current()) ? 'replaceState' : 'pushState';
    history[method](null, '', `${pattern.exec(location.hash)?.[1] ?? '#'}/${next}`);
    setRoute(next);
  }
  return [route, go];
}
