import { randomInt } from 'node:crypto';
import { HOUR } from '../../../lib/clock';
import type { CounterRow, MemoRow, TallyRow } from '../tables';
import type { Writes } from './backend';
import { trailKey, trailSpan, type BatchReads, type Expiring } from './batch-reads';
import type { Job, Ledger, Listing, NewEvent, TrailEntry, TrailQuery } from './types';

/** Spreads the hourly totals of different instances over different rows. */
const TALLY_SHARD = randomInt(16);

type Tally = [project: string, at: number, name: string, amount: number];

function declared<Value>(loaded: ReadonlyMap<string, Value>, key: string): Value {
  const value = loaded.get(key);
  if (value === undefined) throw new Error('A job read something that is not among its needs');
  return value;
}

function toTrailEntry({ row }: NewEvent): TrailEntry {
  const { at, stream, scene, decision, amount, entities, label } = row;
  const [bot, labelledAt] = [row.bot === 1, row.labelled_at];
  return { at, stream, scene, decision, bot, amount, entities, label, labelledAt };
}

/** Runs a batch's jobs in turn, each seeing what the earlier ones wrote, and gathers the writes. */
export class BatchLedger implements Ledger {
  readonly now: number;
  readonly #reads: BatchReads;
  readonly #events: NewEvent[] = [];
  readonly #tallies: Tally[] = [];
  readonly #newTrails = new Map<string, readonly TrailEntry[]>();
  readonly #memos = new Map<string, MemoRow>();
  readonly #counters = new Map<string, CounterRow>();
  #undo: (() => void)[] = [];

  constructor(reads: BatchReads, now: number) {
    this.#reads = reads;
    this.now = now;
  }

  run<Result>(job: Job<Result>): Result {
    const [events, tallies] = [this.#events.length, this.#tallies.length];
    this.#undo = [];
    try {
      return job.run(this);
    } catch (error) {
      this.#events.length = events;
      this.#tallies.length = tallies;
      for (const undo of this.#undo.reverse()) undo();
      throw error;
    }
  }

  trail(query: TrailQuery): readonly TrailEntry[] {
    const stored = declared(this.#reads.trails, trailKey(query));
    const fresh = this.#newTrails.get(query.entity);
    if (!fresh) return stored;
    const [since, until] = trailSpan(query, this.now);
    return stored.concat(fresh.filter(({ at }) => at >= since && at <= until));
  }

  listings(entity: string): readonly Listing[] {
    return declared(this.#reads.listings, entity);
  }

  memo(key: string): string | undefined {
    const written = this.#memos.get(key);
    if (written) return this.#live({ value: written.value, expiresAt: written.expires_at })?.value;
    return this.#live(declared(this.#reads.memos, key))?.value;
  }

  setMemo(memo: MemoRow): void {
    this.#set(this.#memos, memo.key, memo);
  }

  count(key: string): number {
    return this.#counter(key)?.value ?? 0;
  }

  addCount(key: string, amount: number, expiresAt: number): void {
    const current = this.#counter(key);
    const count = (current?.value ?? 0) + amount;
    this.#set(this.#counters, key, { key, count, expires_at: current?.expiresAt ?? expiresAt });
  }

  record(event: NewEvent): void {
    this.#events.push(event);
    const entry = toTrailEntry(event);
    for (const entity of event.links) {
      this.#set(this.#newTrails, entity, [...(this.#newTrails.get(entity) ?? []), entry]);
    }
  }

  tally(project: string, at: number, name: string, amount = 1): void {
    this.#tallies.push([project, at, name, amount]);
  }

  writes(): Writes {
    const writes: Writes = {
      events: [],
      event_details: [],
      links: [],
      reviews: [],
      memos: [...this.#memos.values()],
      counters: [...this.#counters.values()],
      tallies: this.#tallyRows(),
    };
    for (const { row, detail, links, needsReview } of this.#events) {
      const { id: event_id, project, stream, at } = row;
      writes.events.push(row);
      writes.event_details.push({ event_id, detail });
      for (const entity of links) writes.links.push({ entity, stream, at, event_id });
      if (needsReview) writes.reviews.push({ event_id, project, state: 'pending' });
    }
    return writes;
  }

  /** In one order on every instance, so that two batches never deadlock on these rows. */
  #tallyRows(): TallyRow[] {
    const rows = new Map<string, TallyRow>();
    for (const [project, at, name, count] of this.#tallies) {
      const hour = at - (at % HOUR);
      const key = `${project} ${hour} ${name}`;
      const row = rows.get(key);
      if (row) row.count += count;
      else rows.set(key, { project, hour, name, shard: TALLY_SHARD, count });
    }
    return [...rows].sort(([left], [right]) => (left < right ? -1 : 1)).map(([, row]) => row);
  }

  #counter(key: string): Expiring<number> | null {
    const written = this.#counters.get(key);
    if (written) return { value: written.count, expiresAt: written.expires_at };
    return this.#live(declared(this.#reads.counters, key));
  }

  #live<Value>(item: Expiring<Value> | null): Expiring<Value> | null {
    return item && (item.expiresAt === null || item.expiresAt > this.now) ? item : null;
  }

  #set<Value>(map: Map<string, Value>, key: string, value: Value): void {
    const before = map.get(key);
    this.#undo.push(() => (before === undefined ? map.delete(key) : map.set(key, before)));
    map.set(key, value);
  }
}
