import { LRUCache } from 'lru-cache';

/** Remembers the last `max` results. Callers choose the keys, so the cache must be bounded. */
export function memoize<T extends object>(
  max: number,
  compute: (key: string) => T,
): (key: string) => T {
  const cache = new LRUCache<string, T>({ max, memoMethod: (key) => compute(key) });
  return (key) => cache.memo(key);
}
