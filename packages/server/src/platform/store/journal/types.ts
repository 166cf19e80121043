import type { CampaignRow, MemberRow } from '../campaign-tables';
import type { EventRow, EventState, SummaryRow } from '../event-tables';
import type { Database } from '../store';
import type { ListName, KeyValueRow, ReviewState } from '../tables';

/** For each lane, the last `seq` that a reader has. A missing lane counts as 0. */
export type Positions = (number | null)[];

/** Asks for the part of an entity's log that the reader lacks. */
export interface LogRead {
  /** Reads with one key are made once for a batch. */
  readonly key: string;
  readonly entity: string;
  /** Strangers share the entity, so it is written in lanes and never locked. */
  readonly isShared: boolean;
  /** Without it, the entity's summary is read too, and the log from where that ends. */
  readonly after: Positions | undefined;
  /** Settles `key` and `after`, just before the read: earlier batches may have loaded the log. */
  locate?(): void;
}

/** The columns of an event that history is made of. */
export type EventCore = Pick<
  EventRow,
  | 'seq'
  | 'at'
  | 'scene'
  | 'stream'
  | 'decision'
  | 'bot'
  | 'amount'
  | 'entities'
  | 'rules'
  | 'flags'
  | 'place'
  | 'extra'
  | 'traits'
>;

/** One row of an entity's log: a new event, or a change to an earlier one. */
export interface LogRecord {
  seq: number;
  lane: number;
  event: EventCore;
  /** Undefined for a new event. */
  before: EventState | undefined;
  after: EventState;
}

export interface Log {
  summary: Omit<SummaryRow, 'entity'> | undefined;
  /** In `seq` order. */
  records: LogRecord[];
  /** False if there are more records than this read returned. */
  isComplete: boolean;
}

/** Keeps something in memory in step with an entity's log during a batch. */
export interface LogFollower {
  apply(record: LogRecord): void;
  /** Takes back the record that was applied last, because its job failed. */
  undo(record: LogRecord): void;
  /** Called before the commit. Returns a summary if one should be saved. */
  finish(): SummaryRow | undefined;
  settle(committed: boolean): void;
}

export interface Listing {
  list: ListName;
  createdAt: number;
  expiresAt: number | null;
}

export interface Membership {
  member: MemberRow;
  campaign: CampaignRow;
}

export type ReviewedEvent = EventRow & { review: ReviewState | null };

/** Everything that a job will read. It is loaded beforehand, so that the job itself never waits. */
export interface Needs {
  logs?: LogRead[];
  /** Entities whose list entries are wanted. */
  listings?: string[];
  /** Entities whose places in campaigns are wanted. */
  members?: string[];
  /** Entities whose logs the job adds to. Other instances wait, so that their counts are exact. */
  locks?: string[];
  /** The rest are read and locked: events by id, orders by entity, stored values and counters by key. */
  events?: string[];
  orders?: string[];
  storeKeys?: string[];
  counters?: string[];
}

/** The entities in whose logs a record appears. */
export interface Links {
  locked: string[];
  shared: string[];
}

export interface NewEvent {
  row: Omit<EventRow, 'seq' | keyof EventState>;
  detail: Uint8Array;
  links: Links;
  /** The entity of the order that it is a version of. */
  order: string | undefined;
  needsReview: boolean;
}

/** A job's view of the store: what it asked for, with the writes of the jobs before it. */
export interface Ledger {
  readonly now: number;
  /** A summary held in memory is valid only in the epoch in which it was read. */
  readonly epoch: number;
  /** Calls `open` once for each key and batch, and passes its follower every later record. */
  follow<Follower extends LogFollower>(read: LogRead, open: (log: Log) => Follower): Follower;
  listings(entity: string): readonly Listing[];
  /** As they were before the batch. */
  memberships(entity: string): readonly Membership[];
  /** Does nothing if it is stored already. */
  addCampaign(campaign: CampaignRow): void;
  /** Adds a member, or brings one up to date. Its ruling stays. */
  enrol(member: MemberRow): void;
  /** Whether no other instance can write to these entities during the batch. */
  holds(locks: string[]): boolean;
  event(id: string): ReviewedEvent | undefined;
  /** An order's events, the first version first. */
  versions(order: string): readonly ReviewedEvent[];
  /** A stored key-value record. Undefined if absent or expired. */
  value(key: string): string | undefined;
  setValue(row: KeyValueRow): void;
  /** Zero if absent or expired. */
  count(key: string): number;
  /** The expiry applies when the counter starts; later additions keep it. */
  addCount(key: string, amount: number, expiresAt: number): void;
  record(event: NewEvent): ReviewedEvent;
  change(event: ReviewedEvent, state: EventState, links: Links): void;
  tally(project: string, at: number, name: string, amount?: number): void;
}

export interface Job<Result> {
  /** Read again each time that the job is tried. */
  readonly needs: Needs;
  /** Asks for more logs and listings in the light of the first ones. They are not locked. */
  follow?(ledger: Ledger): Pick<Needs, 'logs' | 'listings'>;
  /** If it throws, its writes are undone and the other jobs go on. */
  run(ledger: Ledger): Result;
  /**
   * Further work in the job's transaction, after its writes. If it throws, nothing is saved. Such a
   * job has a batch to itself, so this is for what operators do, not for live decisions.
   */
  beforeCommit?(tx: Database, result: Result): Promise<void>;
}

/** Thrown by a job that needs slow work done first. That is done outside the batch. */
export class TryAgain extends Error {
  readonly prepare: () => Promise<unknown>;

  constructor(prepare: () => Promise<unknown> = async () => {}) {
    super('The job is not ready');
    this.prepare = prepare;
  }
}
