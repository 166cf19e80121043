import {
  STATE_COLUMNS,
  type EventChangeRow,
  type EventDetailRow,
  type EventRow,
  type EventState,
  type LinkRow,
  type SummaryRow,
} from '../event-tables';
import type { CampaignRow, MemberRow } from '../campaign-tables';
import type { Database } from '../store';
import type { CounterRow, ListName, KeyValueRow, ReviewRow, TallyRow } from '../tables';
import type { LogRows } from './log-rows';
import type { Membership, Positions, ReviewedEvent } from './types';

export interface Reads {
  logs: [entity: string, after: Positions | null, isShared: boolean][];
  listings: string[];
  members: string[];
  events: string[];
  orders: string[];
  storeKeys: string[];
  counters: string[];
}

export function noReads(): Reads {
  return {
    logs: [],
    listings: [],
    members: [],
    events: [],
    orders: [],
    storeKeys: [],
    counters: [],
  };
}

export interface Loaded extends LogRows {
  /** The highest `seq` that is committed in any lane. */
  head: number;
  epoch: number;
  schema: number;
  listings: [entity: string, list: ListName, createdAt: number, expiresAt: number | null][];
  members: Membership[];
  /** Each under the id or the order entity by which it was asked for. */
  events: [key: string, event: ReviewedEvent][];
  values: [key: string, value: string, expiresAt: number | null][];
  counters: [key: string, count: number, expiresAt: number][];
}

export interface Inserts {
  events: EventRow[];
  event_details: EventDetailRow[];
  event_changes: EventChangeRow[];
  links: LinkRow[];
  summaries: SummaryRow[];
  reviews: Pick<ReviewRow, 'event_id' | 'project' | 'state'>[];
  memos: KeyValueRow[];
  counters: CounterRow[];
  tallies: TallyRow[];
  campaigns: CampaignRow[];
  campaign_members: MemberRow[];
}

export interface Writes extends Inserts {
  /** New states for events that earlier batches wrote. */
  states: (EventState & { seq: number })[];
  /** The first and the last `seq` that the batch used. */
  span: [first: number, last: number] | undefined;
}

interface WritePlan<Row> {
  columns: (keyof Row & string)[];
  onConflict?: string;
}

const replacing = (key: string, ...columns: string[]): string =>
  `on conflict (${key}) do update set ${columns.map((name) => `${name} = excluded.${name}`).join()}`;

const keepingLater = (column: string): string =>
  `${column} = case when excluded.${column} > campaign_members.${column}
    then excluded.${column} else campaign_members.${column} end`;

/** How each table is written. Both databases take the same upsert clauses. */
export const WRITE_PLANS: { [Table in keyof Inserts]: WritePlan<Inserts[Table][number]> } = {
  events: {
    columns: [
      ...(['seq', 'id', 'project', 'at', 'api', 'scene', 'stream', 'decision', 'score'] as const),
      ...(['bot', 'amount', 'entities', 'rules', 'flags', 'place', 'extra'] as const),
      'traits',
      ...STATE_COLUMNS,
    ],
  },
  event_details: { columns: ['seq', 'detail'] },
  event_changes: { columns: ['seq', 'event_seq', 'old_state', 'new_state'] },
  links: { columns: ['entity', 'lane', 'seq'] },
  summaries: {
    columns: ['entity', 'positions', 'oldest', 'body'],
    onConflict: replacing('entity', 'positions', 'oldest', 'body'),
  },
  reviews: { columns: ['event_id', 'project', 'state'] },
  memos: {
    columns: ['key', 'value', 'owner', 'expires_at'],
    onConflict: replacing('key', 'value', 'owner', 'expires_at'),
  },
  counters: {
    columns: ['key', 'count', 'expires_at'],
    onConflict: replacing('key', 'count', 'expires_at'),
  },
  tallies: {
    columns: ['project', 'hour', 'name', 'shard', 'count'],
    onConflict:
      'on conflict (project, hour, name, shard) do update set count = tallies.count + excluded.count',
  },
  campaigns: {
    columns: ['id', 'project', 'found_at', 'finding', 'status', 'announced'],
    onConflict: 'on conflict (id) do nothing',
  },
  campaign_members: {
    columns: [
      ...(['entity', 'campaign_id', 'role', 'ruling', 'shares'] as const),
      ...(['first_seen', 'last_seen', 'event_seq'] as const),
    ],
    onConflict: `on conflict (entity, campaign_id) do update set
      role = case when excluded.role = 'member' then campaign_members.role else excluded.role end,
      shares = campaign_members.shares | excluded.shares,
      ${keepingLater('last_seen')}, ${keepingLater('event_seq')}`,
  },
};

export const WRITTEN_TABLES = Object.keys(WRITE_PLANS) as (keyof Inserts)[];

/** The arguments of a JSON object for a `ReviewedEvent`, from `events e` and `reviews r`. */
export const REVIEWED_EVENT = [
  ...WRITE_PLANS.events.columns.map((column) => `'${column}', e.${column}`),
  `'review', r.state`,
].join(', ');

/** A `Membership`, from `campaign_members m` and `campaigns c`. `object` builds a JSON object. */
export function membershipIn(object: string): string {
  const row = (table: string, columns: string[]): string =>
    `${object}(${columns.map((column) => `'${column}', ${table}.${column}`).join()})`;
  const member = row('m', WRITE_PLANS.campaign_members.columns);
  const campaign = row('c', [...WRITE_PLANS.campaigns.columns, 'decided_at', 'usual_rate']);
  return `${object}('member', ${member}, 'campaign', ${campaign})`;
}

export type Load = (reads: Reads) => Promise<Loaded>;

export interface Transaction {
  lane: number;
  load: Load;
}

export interface JournalBackend {
  /** How many batches may be in the database at once. */
  concurrency: number;
  /** How many jobs share one `load`. Fewer start sooner, for more round trips. */
  jobsPerLoad: number;
  /** True if a transaction shuts out all other writers, whatever its locks. */
  isExclusive: boolean;
  /** Takes the locks, lets `work` read, then commits what it returns durably, or nothing. */
  transact(
    locks: string[],
    work: (transaction: Transaction) => Promise<Writes>,
    beforeCommit?: (tx: Database) => Promise<void>,
  ): Promise<void>;
  /** Reads outside any transaction, on a connection that no batch waits for. */
  read: Load;
}
