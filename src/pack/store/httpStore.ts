import { StoreFault, type Store } from './Store.ts';

/** A store behind a web address, such as a CDN in front of a bucket. */
export function httpStore(url: string): Store {
  if (!URL.canParse(url)) throw new StoreFault(`${url} is not a web address.`);
  const root = new URL(url.replace(/\/*$/, '/'));
  return {
    async read(path) {
      const address = new URL(path, root);
      const response = await fetch(address, {
        headers: { 'cache-control': 'no-cache' },
        signal: AbortSignal.timeout(10_000),
      }).catch((cause: unknown) => {
        throw new StoreFault(`${address.origin} cannot be reached.`, { cause });
      });
      const text = await response.text();
      if (response.ok) return text;
      // A bucket that may not be listed answers 403 for a file that it lacks.
      if (response.status === 404 || response.status === 403) return undefined;
      throw new StoreFault(`${address.href} answered ${response.status}.`);
    },
  };
}
