import type { Decision } from '@riskgate/shared';
import type {
  CounterRow,
  EventDetailRow,
  EventRow,
  Label,
  LinkRow,
  ListName,
  MemoRow,
  ReviewRow,
  Stream,
  TallyRow,
} from '../tables';

export type TrailRange = [entity: string, since: number, until: number, limit: number];

export interface Reads {
  trails: TrailRange[];
  listings: string[];
  memos: string[];
  counters: string[];
}

/** The columns of a `TrailRow`, from the events table aliased as `e`. */
export const TRAIL_COLUMNS =
  'e.at, e.stream, e.scene, e.decision, e.bot, e.amount, e.entities, e.label, e.labelled_at';

export type TrailRow = [
  at: number,
  stream: Stream,
  scene: string,
  decision: Decision,
  bot: number,
  amount: number | null,
  entities: string,
  label: Label | null,
  labelledAt: number | null,
];

export interface Loaded {
  /** One list for each range asked for, in the same order. */
  trails: TrailRow[][];
  listings: [entity: string, list: ListName, createdAt: number, expiresAt: number | null][];
  memos: [key: string, value: string, expiresAt: number | null][];
  counters: [key: string, count: number, expiresAt: number][];
}

export interface Writes {
  events: EventRow[];
  event_details: EventDetailRow[];
  links: LinkRow[];
  reviews: Pick<ReviewRow, 'event_id' | 'project' | 'state'>[];
  memos: MemoRow[];
  counters: CounterRow[];
  tallies: TallyRow[];
}

interface WritePlan<Row> {
  columns: (keyof Row & string)[];
  onConflict?: string;
}

/** How each table is written. Both databases take the same upsert clauses. */
export const WRITE_PLANS: { [Table in keyof Writes]: WritePlan<Writes[Table][number]> } = {
  events: {
    columns: [
      'id',
      'project',
      'at',
      'api',
      'scene',
      'stream',
      'decision',
      'score',
      'bot',
      'amount',
      'entities',
      'rules',
      'label',
      'labelled_at',
    ],
  },
  event_details: { columns: ['event_id', 'detail'] },
  links: { columns: ['entity', 'stream', 'at', 'event_id'] },
  reviews: { columns: ['event_id', 'project', 'state'] },
  memos: {
    columns: ['key', 'value', 'owner', 'expires_at'],
    onConflict: `on conflict (key) do update
      set value = excluded.value, owner = excluded.owner, expires_at = excluded.expires_at`,
  },
  counters: {
    columns: ['key', 'count', 'expires_at'],
    onConflict:
      'on conflict (key) do update set count = excluded.count, expires_at = excluded.expires_at',
  },
  tallies: {
    columns: ['project', 'hour', 'name', 'shard', 'count'],
    onConflict:
      'on conflict (project, hour, name, shard) do update set count = tallies.count + excluded.count',
  },
};

export const WRITTEN_TABLES = Object.keys(WRITE_PLANS) as (keyof Writes)[];

export type Load = (reads: Reads) => Promise<Loaded>;

export interface JournalBackend {
  /** How many batches may be in the database at once. */
  concurrency: number;
  /** How many jobs share one `load`. Fewer start sooner, for more round trips. */
  jobsPerLoad: number;
  /** Takes the locks, lets `work` read, then commits what it returns durably, or nothing. */
  transact(locks: string[], work: (load: Load) => Promise<Writes>): Promise<void>;
}
