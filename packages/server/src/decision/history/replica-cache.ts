import { LRUCache } from 'lru-cache';
import { MINUTE } from '../../lib/clock';
import type { Replica } from './replica';

/**
 * No summary counts for more than this share of the cache. A project's can be larger than all of
 * it, and would be loaded again for every decision.
 */
const LARGEST_SHARE = 1 / 8;

/** The replicas of busy entities that this process keeps in memory. */
export class ReplicaCache {
  readonly #summaries: LRUCache<string, Replica>;
  /** Apart, so that an import pushes out nothing that live decisions need. */
  readonly #pasts: LRUCache<string, Replica>;
  readonly #largestSize: number;

  /** `maxSize` bytes are for summaries, and as many again for the pasts that a replay reads. */
  constructor(maxSize: number) {
    this.#largestSize = Math.ceil(maxSize * LARGEST_SHARE);
    this.#summaries = new LRUCache({ maxSize });
    this.#pasts = new LRUCache({ maxSize, ttl: MINUTE, ttlAutopurge: true, updateAgeOnGet: true });
  }

  summaryOf(entity: string): Replica | undefined {
    return this.#summaries.get(entity);
  }

  pastOf(entity: string): Replica | undefined {
    return this.#pasts.get(entity);
  }

  keep(replica: Replica): void {
    const cache = this.#cacheOf(replica);
    const most = replica.isPast ? Infinity : this.#largestSize;
    // Setting the same value again would not update its size.
    cache.delete(replica.entity);
    cache.set(replica.entity, replica, { size: Math.min(replica.bytes, most) });
  }

  drop(replica: Replica): void {
    const cache = this.#cacheOf(replica);
    if (cache.peek(replica.entity) === replica) cache.delete(replica.entity);
  }

  dropAllBut(epoch: number): void {
    for (const cache of [this.#summaries, this.#pasts]) {
      for (const [entity, other] of [...cache]) if (other.epoch !== epoch) cache.delete(entity);
    }
  }

  #cacheOf({ isPast }: Replica): LRUCache<string, Replica> {
    return isPast ? this.#pasts : this.#summaries;
  }
}
