import { requireOwnSchema } from '../migrations/migrate';
import { noReads, type Load, type Reads } from './backend';
import { toLogs } from './log-rows';
import type { Listing, Log, Membership, Needs, ReviewedEvent } from './types';

export interface Expiring<Value> {
  value: Value;
  expiresAt: number | null;
}

const NONE: readonly never[] = [];

/** What one batch has read. Whatever several jobs ask for is read once. */
export class BatchReads {
  readonly logs = new Map<string, Log | null>();
  readonly listings = new Map<string, readonly Listing[]>();
  readonly members = new Map<string, readonly Membership[]>();
  /** By event id or order entity. */
  readonly events = new Map<string, readonly ReviewedEvent[]>();
  readonly values = new Map<string, Expiring<string> | null>();
  readonly counters = new Map<string, Expiring<number> | null>();
  head = 0;
  epoch = 0;
  readonly #load: Load;
  readonly #loads: Promise<void>[] = [];

  constructor(load: Load) {
    this.#load = load;
  }

  /** Resolves once all of this has been read. Several loads may be under way at once. */
  async fill(allNeeds: Needs[]): Promise<void> {
    let isAnyNew = this.#loads.length === 0;
    let isAnyKnown = false;
    /** Enters a key as not found until it is loaded. Returns false if it was entered before. */
    const claim = <Value>(key: string, known: Map<string, Value>, empty: Value): boolean => {
      if (known.has(key)) {
        isAnyKnown = true;
        return false;
      }
      known.set(key, empty);
      isAnyNew = true;
      return true;
    };

    const reads = noReads();
    const logKeys: string[] = [];
    for (const needs of allNeeds) {
      for (const read of needs.logs ?? NONE) {
        read.locate?.();
        if (!claim(read.key, this.logs, null)) continue;
        logKeys.push(read.key);
        reads.logs.push([read.entity, read.after ?? null, read.isShared]);
      }
      for (const key of needs.listings ?? NONE) {
        if (claim(key, this.listings, NONE)) reads.listings.push(key);
      }
      for (const key of needs.members ?? NONE) {
        if (claim(key, this.members, NONE)) reads.members.push(key);
      }
      for (const kind of ['events', 'orders'] as const) {
        for (const key of needs[kind] ?? NONE) {
          if (claim(key, this.events, NONE)) reads[kind].push(key);
        }
      }
      for (const key of needs.storeKeys ?? NONE) {
        if (claim(key, this.values, null)) reads.storeKeys.push(key);
      }
      for (const key of needs.counters ?? NONE) {
        if (claim(key, this.counters, null)) reads.counters.push(key);
      }
    }
    if (isAnyNew) this.#loads.push(this.#read(reads, logKeys));
    if (isAnyNew || isAnyKnown) await Promise.all(this.#loads);
  }

  async #read(reads: Reads, logKeys: string[]): Promise<void> {
    const loaded = await this.#load(reads);
    requireOwnSchema(loaded.schema);
    this.head = loaded.head;
    this.epoch = loaded.epoch;
    toLogs(loaded).forEach((log, index) => this.logs.set(logKeys[index] ?? '', log));
    for (const [entity, list, createdAt, expiresAt] of loaded.listings) {
      const earlier = this.listings.get(entity) ?? [];
      this.listings.set(entity, [...earlier, { list, createdAt, expiresAt }]);
    }
    for (const membership of loaded.members) {
      const { entity } = membership.member;
      this.members.set(entity, [...(this.members.get(entity) ?? []), membership]);
    }
    for (const [key, event] of loaded.events.sort(([, left], [, right]) => left.seq - right.seq)) {
      this.events.set(key, [...(this.events.get(key) ?? []), event]);
    }
    for (const [key, value, expiresAt] of loaded.values) this.values.set(key, { value, expiresAt });
    for (const [key, value, expiresAt] of loaded.counters) {
      this.counters.set(key, { value, expiresAt });
    }
  }
}
