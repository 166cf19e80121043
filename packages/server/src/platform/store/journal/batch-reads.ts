import { MINUTE } from '../../../lib/clock';
import type { Load, Reads, TrailRow } from './backend';
import type { Listing, Needs, TrailEntry, TrailQuery } from './types';

/** Callers' and instances' clocks differ. Events this near to now all count as already past. */
export const CLOCK_SLACK = 5 * MINUTE;

export interface Expiring<Value> {
  value: Value;
  expiresAt: number | null;
}

export function trailKey({ entity, asOf }: TrailQuery): string {
  return asOf === undefined ? entity : `${entity}@${asOf}`;
}

export function trailSpan({ asOf, lookback }: TrailQuery, now: number): [number, number] {
  return asOf === undefined ? [now - lookback, now + CLOCK_SLACK] : [asOf - lookback, asOf];
}

function toTrailEntry(row: TrailRow): TrailEntry {
  const [at, stream, scene, decision, bot, amount, entities, label, labelledAt] = row;
  return { at, stream, scene, decision, bot: bot === 1, amount, entities, label, labelledAt };
}

/** What one batch has read. Whatever several jobs ask for is read once. */
export class BatchReads {
  readonly trails = new Map<string, readonly TrailEntry[]>();
  readonly listings = new Map<string, readonly Listing[]>();
  readonly memos = new Map<string, Expiring<string> | null>();
  readonly counters = new Map<string, Expiring<number> | null>();
  readonly #load: Load;
  readonly #now: number;
  readonly #loads: Promise<void>[] = [];
  /** For each key, the place in `#loads` of the last load to ask for it. */
  readonly #loadOf = new Map<string, number>();

  constructor(load: Load, now: number) {
    this.#load = load;
    this.#now = now;
  }

  /** Resolves once all of this is here. Several may be under way, as loads end in turn. */
  async fill(allNeeds: Needs[]): Promise<void> {
    let lastNeeded = -1;
    /** Enters a key that `known` lacks, as not found until loaded, and says whether it did. */
    const claim = <Value>(key: string, known: Map<string, Value>, empty: Value): boolean => {
      const isNew = !known.has(key);
      if (isNew) {
        known.set(key, empty);
        this.#loadOf.set(key, this.#loads.length);
      }
      lastNeeded = Math.max(lastNeeded, this.#loadOf.get(key) ?? -1);
      return isNew;
    };

    const reads: Reads = { trails: [], listings: [], memos: [], counters: [] };
    const trailKeys: string[] = [];
    for (const { trails = [], listings = [], memos = [], counters = [] } of allNeeds) {
      for (const query of trails) {
        const key = trailKey(query);
        if (!claim(key, this.trails, [])) continue;
        trailKeys.push(key);
        reads.trails.push([query.entity, ...trailSpan(query, this.#now), query.limit]);
      }
      reads.listings.push(...listings.filter((key) => claim(key, this.listings, [])));
      reads.memos.push(...memos.filter((key) => claim(key, this.memos, null)));
      reads.counters.push(...counters.filter((key) => claim(key, this.counters, null)));
    }
    if (lastNeeded === this.#loads.length) this.#loads.push(this.#read(reads, trailKeys));
    await Promise.all(this.#loads.slice(0, lastNeeded + 1));
  }

  async #read(reads: Reads, trailKeys: string[]): Promise<void> {
    const loaded = await this.#load(reads);
    trailKeys.forEach((key, index) => {
      this.trails.set(key, (loaded.trails[index] ?? []).map(toTrailEntry));
    });
    for (const [entity, list, createdAt, expiresAt] of loaded.listings) {
      const earlier = this.listings.get(entity) ?? [];
      this.listings.set(entity, [...earlier, { list, createdAt, expiresAt }]);
    }
    for (const [key, value, expiresAt] of loaded.memos) this.memos.set(key, { value, expiresAt });
    for (const [key, value, expiresAt] of loaded.counters) {
      this.counters.set(key, { value, expiresAt });
    }
  }
}
