import type { Decision } from '@riskgate/shared';
import type { EventRow, Label, ListName, MemoRow, Stream } from '../tables';

/** Asks for an entity's latest events. */
export interface TrailQuery {
  entity: string;
  /** How far back to look, in milliseconds. */
  lookback: number;
  /** The most events to read from each stream, which bounds the cost of a very busy entity. */
  limit: number;
  /** For a replayed event: its time. Without it the trail ends now. */
  asOf: number | undefined;
  /** Makes other instances wait their turn for this entity, so that its counts are exact. */
  exact: boolean;
}

/** What later decisions can see of an event. */
export interface TrailEntry {
  at: number;
  stream: Stream;
  scene: string;
  decision: Decision;
  bot: boolean;
  amount: number | null;
  entities: string;
  label: Label | null;
  labelledAt: number | null;
}

export interface Listing {
  list: ListName;
  createdAt: number;
  expiresAt: number | null;
}

/** Everything that a job will read. It is loaded beforehand, so that the job itself never waits. */
export interface Needs {
  trails?: TrailQuery[];
  /** Entities whose list entries are wanted. */
  listings?: string[];
  /** Memos and counters are locked for the job, on every instance. */
  memos?: string[];
  counters?: string[];
}

export interface NewEvent {
  row: EventRow;
  detail: string;
  /** The entities in whose trails the event appears. */
  links: string[];
  needsReview: boolean;
}

/** A job's view of the store: what it asked for, with the writes of the jobs before it. */
export interface Ledger {
  readonly now: number;
  /** In no particular order. */
  trail(query: TrailQuery): readonly TrailEntry[];
  listings(entity: string): readonly Listing[];
  /** Undefined if absent or expired. */
  memo(key: string): string | undefined;
  setMemo(memo: MemoRow): void;
  /** Zero if absent or expired. */
  count(key: string): number;
  /** The expiry applies when the counter starts; later additions keep it. */
  addCount(key: string, amount: number, expiresAt: number): void;
  record(event: NewEvent): void;
  tally(project: string, at: number, name: string, amount?: number): void;
}

export interface Job<Result> {
  needs: Needs;
  /** Asks for more trails and listings in the light of the first ones. They are not locked. */
  follow?(ledger: Ledger): Pick<Needs, 'trails' | 'listings'>;
  /** If it throws, its writes are undone and the other jobs go on. */
  run(ledger: Ledger): Result;
}
