import { LRUCache } from 'lru-cache';

/** Gives what was loaded under a key, or is being loaded, and calls `load` only if there is neither. */
export type PromiseCache<T> = (key: string, load: () => Promise<T>) => Promise<T>;

/** Keeps up to `max` loads, each for `ttl` milliseconds or for good. One that fails is not kept. */
export function promiseCache<T>(limits: { max: number; ttl?: number }): PromiseCache<T> {
  const cache = new LRUCache<string, Promise<T>>(limits);
  return (key, load) => {
    const known = cache.get(key);
    if (known) return known;
    const loading = load();
    cache.set(key, loading);
    loading.catch(() => cache.delete(key));
    return loading;
  };
}
