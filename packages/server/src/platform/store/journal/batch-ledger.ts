import { HOUR } from '../../../lib/clock';
import type { CampaignRow, MemberRow } from '../campaign-tables';
import type { EventState } from '../event-tables';
import type { CounterRow, KeyValueRow, TallyRow } from '../tables';
import type { Writes } from './backend';
import { BatchLog, declared } from './batch-log';
import type { BatchReads, Expiring } from './batch-reads';
import type {
  Job,
  Ledger,
  Links,
  Listing,
  Log,
  LogFollower,
  LogRead,
  Membership,
  NewEvent,
  ReviewedEvent,
} from './types';

type Tally = [project: string, at: number, name: string, amount: number];

export interface LedgerOptions {
  now: number;
  lane: number;
  /** The locks that the transaction holds. Undefined if it shuts out every other writer. */
  locks: ReadonlySet<string> | undefined;
}

/** Rows that are written without a lock go in one order everywhere, so that batches never deadlock. */
function inKeyOrder<Row>(rows: Map<string, Row>): Row[] {
  return [...rows.keys()].sort().map((key) => rows.get(key) as Row);
}

/** Runs a batch's jobs in turn, each seeing what the earlier ones wrote, and gathers the writes. */
export class BatchLedger implements Ledger {
  readonly now: number;
  readonly #options: LedgerOptions;
  readonly #reads: BatchReads;
  readonly #log: BatchLog;
  readonly #tallies: Tally[] = [];
  readonly #values = new Map<string, KeyValueRow>();
  readonly #counters = new Map<string, CounterRow>();
  readonly #campaigns = new Map<string, CampaignRow>();
  readonly #members = new Map<string, MemberRow>();
  #undo: (() => void)[] = [];

  constructor(reads: BatchReads, options: LedgerOptions) {
    this.now = options.now;
    this.#options = options;
    this.#reads = reads;
    this.#log = new BatchLog(reads, options.now, options.lane);
  }

  get epoch(): number {
    return this.#reads.epoch;
  }

  run<Result>(job: Job<Result>): Result {
    const [records, tallies] = [this.#log.length, this.#tallies.length];
    this.#undo = [];
    try {
      return job.run(this);
    } catch (error) {
      this.#log.truncate(records);
      this.#tallies.length = tallies;
      for (const undo of this.#undo.reverse()) undo();
      throw error;
    }
  }

  follow<Follower extends LogFollower>(read: LogRead, open: (log: Log) => Follower): Follower {
    return this.#log.follow(read, open);
  }

  listings(entity: string): readonly Listing[] {
    return declared(this.#reads.listings, entity);
  }

  memberships(entity: string): readonly Membership[] {
    return declared(this.#reads.members, entity);
  }

  addCampaign(campaign: CampaignRow): void {
    this.#set(this.#campaigns, campaign.id, campaign);
  }

  /** PostgreSQL lets one statement change a row only once, so rows are merged as it would. */
  enrol(member: MemberRow): void {
    const key = member.entity + member.campaign_id;
    const earlier = this.#members.get(key) ?? member;
    this.#set(this.#members, key, {
      ...earlier,
      role: member.role === 'member' ? earlier.role : member.role,
      shares: earlier.shares | member.shares,
      last_seen: Math.max(earlier.last_seen, member.last_seen),
      event_seq: Math.max(earlier.event_seq, member.event_seq),
    });
  }

  holds(locks: string[]): boolean {
    const held = this.#options.locks;
    return !held || locks.every((lock) => held.has(lock));
  }

  event(id: string): ReviewedEvent | undefined {
    return this.#log.events(id)[0];
  }

  versions(order: string): readonly ReviewedEvent[] {
    return this.#log.events(order);
  }

  value(key: string): string | undefined {
    const written = this.#values.get(key);
    if (written) return this.#live({ value: written.value, expiresAt: written.expires_at })?.value;
    return this.#live(declared(this.#reads.values, key))?.value;
  }

  setValue(row: KeyValueRow): void {
    this.#set(this.#values, row.key, row);
  }

  count(key: string): number {
    return this.#counter(key)?.value ?? 0;
  }

  addCount(key: string, amount: number, expiresAt: number): void {
    const current = this.#counter(key);
    const count = (current?.value ?? 0) + amount;
    this.#set(this.#counters, key, { key, count, expires_at: current?.expiresAt ?? expiresAt });
  }

  record(event: NewEvent): ReviewedEvent {
    return this.#log.record(event);
  }

  change(event: ReviewedEvent, state: EventState, links: Links): void {
    this.#log.change(event, state, links);
  }

  tally(project: string, at: number, name: string, amount = 1): void {
    this.#tallies.push([project, at, name, amount]);
  }

  writes(): Writes {
    return {
      ...this.#log.writes(),
      memos: [...this.#values.values()],
      counters: [...this.#counters.values()],
      tallies: this.#tallyRows(),
      campaigns: inKeyOrder(this.#campaigns),
      campaign_members: inKeyOrder(this.#members),
    };
  }

  settle(committed: boolean): void {
    this.#log.settle(committed);
  }

  /** Each lane has rows of its own, so that instances never wait for one another's totals. */
  #tallyRows(): TallyRow[] {
    const rows = new Map<string, TallyRow>();
    for (const [project, at, name, count] of this.#tallies) {
      const hour = at - (at % HOUR);
      const key = `${project} ${hour} ${name}`;
      const row = rows.get(key);
      if (row) row.count += count;
      else rows.set(key, { project, hour, name, shard: this.#options.lane, count });
    }
    return [...rows.values()];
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
