import { LRUCache } from 'lru-cache';

/**
 * Keeps the `most` values that were last used. Its memory grows with use, whereas `LRUCache` with a
 * `max` sets all of it aside as the service starts.
 */
export function boundedCache<Value extends object>(most: number): LRUCache<string, Value> {
  return new LRUCache({ maxSize: most, sizeCalculation: () => 1 });
}
