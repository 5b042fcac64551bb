import { StoreFault, type Store } from './Store.ts';

/** A store behind a web address, such as a CDN in front of a bucket. */
export function httpStore(url: string): Store {
  if (!URL.canParse(url)) throw new StoreFault(`${url} is not a web address.`);
  const root = new URL(url.replace(/\/*$/, '/'));
  return {
    async read(path) {
      const address = new URL(path, root);
      const unreachable = (cause: unknown): never => {
        throw new StoreFault(`${address.origin} cannot be reached.`, { cause });
      };
      const response = await fetch(address, {
        headers: { 'cache-control': 'no-cache' },
        signal: AbortSignal.timeout(10_000),
      }).catch(unreachable);
      const text = await response.text().catch(unreachable);
      if (response.ok) return text;
      // A 403 may be a missing file too, but taking an outage for that would turn answers away.
      if (response.status === 404 || response.status === 410) return undefined;
      throw new StoreFault(`${address.href} answered ${response.status}.`);
    },
  };
}
