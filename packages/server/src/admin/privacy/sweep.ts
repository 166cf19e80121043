import { sql, type RawBuilder } from 'kysely';
import { ANONYMOUS_PROJECT, listProjects } from '../../platform/keys/projects';
import type { Context } from '../../platform/context/context';
import { pauseJournal, raiseEpoch } from '../../platform/store/maintenance';
import { schemaVersionOf } from '../../platform/store/migrations/migrate';
import { readRetention, type Retention } from '../../platform/store/retention';
import { seqAt } from '../../platform/store/sequence';
import type { Store } from '../../platform/store/store';
import type { Tables } from '../../platform/store/tables';
import { CLOCK_SLACK, DAY, HOUR } from '../../lib/clock';
import { rangeOfType } from '../../decision/history/entities';
import { idFloor } from '../../lib/ids';
import { keepDetailsOfWaitingOrders } from '../review/queue';
import { notesBefore } from '../search/notes';
import { EMPTY_CAMPAIGN } from './campaign-members';
import { dropPartitions } from './drop-partitions';
import { BLANK_AUDIT_ENTRY, deleteEvents, EVENT_KEYS, type EventKeys } from './delete-events';
import { scrubDeletedRows } from './scrub';
import { EVENTS_PER_STEP, inSteps } from './steps';

const ROWS_PER_STEP = 200;
/**
 * A summary is deleted, and so rebuilt, once its oldest event is this share of the retention
 * period overdue. Doing it at once would rebuild a regular's summary for nearly every order.
 */
const SUMMARY_GRACE = 0.1;
/** Deleting any makes every instance read its histories and campaigns again, so they go in lots. */
const SUMMARY_LOT = 0.01;

/** Anybody can call without a key, and nobody has a use for what strangers sent. */
const KEYLESS_EVENTS_KEPT = DAY;

export interface Swept {
  events: number;
  /** Expired tokens, counters, list entries and sessions; old details, summaries, totals and messages. */
  other: number;
}

/** Rows to delete. Unless the table is small, an index must serve `where`. */
interface Stale {
  table: keyof Tables;
  key: string;
  where: RawBuilder<unknown>;
}

/** Leaves rows that are in use, so that a sweep deadlocks with no decision and no other sweep. */
function unlessLocked({ dialect }: Store): RawBuilder<unknown> {
  return sql.raw(dialect === 'postgres' ? 'for update skip locked' : '');
}

async function deleteSome(store: Store, { table, key, where }: Stale): Promise<number> {
  const [name, columns] = [sql.table(table), sql.raw(key)];
  const { numAffectedRows } = await sql`delete from ${name} where (${columns}) in (
    select ${columns} from ${name} where ${where} limit ${ROWS_PER_STEP} ${unlessLocked(store)}
  )`.execute(store.db);
  return Number(numAffectedRows);
}

function expiredRows(now: number): Stale[] {
  // Another instance's clock may be behind, and it must not find a used token unused.
  const where = sql`expires_at < ${now - CLOCK_SLACK}`;
  return [
    { table: 'memos', key: 'key', where },
    { table: 'counters', key: 'key', where },
    { table: 'list_entries', key: 'entity, list', where },
    { table: 'sessions', key: 'token_hash', where },
  ];
}

async function oldRows(store: Store, cutoff: number): Promise<Stale[]> {
  const projects = (await listProjects(store.reader)).map(({ id }) => id);
  const tallies = [...projects, ANONYMOUS_PROJECT].map((project): Stale => ({
    table: 'tallies',
    key: 'project, hour, name, shard',
    where: sql`project = ${project} and hour < ${cutoff - HOUR}`,
  }));
  const where = sql`id < ${idFloor(cutoff)}`;
  return [
    ...tallies,
    { table: 'audit_log', key: 'id', where },
    { table: 'deliveries', key: 'id', where },
    { table: 'memos', key: 'key', where: notesBefore(cutoff) },
    {
      table: 'campaign_members',
      key: 'entity, campaign_id',
      where: sql`event_seq < ${seqAt(cutoff)}`,
    },
    { table: 'campaigns', key: 'id', where: EMPTY_CAMPAIGN },
  ];
}

/** By the time of recording, which an id holds: an imported order is as young as its import. */
function deleteOldEvents(
  { store, secrets }: Context,
  cutoff: number,
  signal?: AbortSignal,
): Promise<number> {
  let after = '';
  const step = async (tx: Store['db']): Promise<number> => {
    const { rows } = await sql<EventKeys>`select ${sql.raw(EVENT_KEYS.join())} from events
      where id > ${after} and id < ${idFloor(cutoff)}
      order by id limit ${EVENTS_PER_STEP[store.dialect]} ${unlessLocked(store)}`.execute(tx);
    after = rows.at(-1)?.id ?? after;
    await deleteEvents(tx, secrets, rows);
    return rows.length;
  };
  return inSteps(() => store.db.transaction().execute(step), signal);
}

function deleteKeylessEvents(
  { store, secrets, clock }: Context,
  signal?: AbortSignal,
): Promise<number> {
  const step = async (tx: Store['db']): Promise<number> => {
    const { rows } = await sql<EventKeys>`select ${sql.raw(EVENT_KEYS.join())} from events
      where project = ${ANONYMOUS_PROJECT} and at < ${clock() - KEYLESS_EVENTS_KEPT}
      limit ${EVENTS_PER_STEP[store.dialect]} ${unlessLocked(store)}`.execute(tx);
    await deleteEvents(tx, secrets, rows);
    return rows.length;
  };
  return inSteps(() => store.db.transaction().execute(step), signal);
}

/** What pointed at the events of dropped partitions. An event's id sorts before any entity. */
async function orphanedRows({ db }: Store, below: number): Promise<Stale[]> {
  if (below === 0) return [];
  const firstKept = idFloor(below / seqAt(1));
  await db.updateTable('audit_log').set(BLANK_AUDIT_ENTRY).where('owner', '<', firstKept).execute();
  return [
    { table: 'reviews', key: 'event_id', where: sql`event_id < ${firstKept}` },
    { table: 'deliveries', key: 'id', where: sql`event_id < ${firstKept}` },
    { table: 'memos', key: 'key', where: sql`owner < ${firstKept}` },
  ];
}

/** A summary of totals names nobody, so it stays until its project has fallen silent. */
async function silentProjects({ db }: Store, cutoff: number): Promise<string[]> {
  const [first, last] = rangeOfType('project');
  const totals = await db
    .selectFrom('summaries')
    .select(['entity', 'positions'])
    .where('entity', '>', first)
    .where('entity', '<', last)
    .execute();
  return totals
    .filter(({ positions }) => Math.max(...(JSON.parse(positions) as number[])) < seqAt(cutoff))
    .map(({ entity }) => entity);
}

function summaryCutoff(eventCutoff: number, retentionDays: number): number {
  const period = retentionDays * DAY;
  const lot = period * SUMMARY_LOT;
  return Math.ceil((eventCutoff - period * SUMMARY_GRACE) / lot) * lot;
}

async function deleteOldSummaries(
  store: Store,
  cutoff: number,
  signal?: AbortSignal,
): Promise<number> {
  const silent = ['', ...(await silentProjects(store, cutoff))];
  const old = store.db
    .selectFrom('summaries')
    .select('entity')
    .where(({ or, eb }) => or([eb('oldest', '<', seqAt(cutoff)), eb('entity', 'in', silent)]));
  const step = async (tx: Store['db']): Promise<number> => {
    await pauseJournal(store, tx);
    await raiseEpoch(tx);
    const some = tx.deleteFrom('summaries').where('entity', 'in', old.limit(ROWS_PER_STEP));
    return Number((await some.executeTakeFirstOrThrow()).numDeletedRows);
  };
  return inSteps(
    async () =>
      (await old.limit(1).executeTakeFirst()) ? store.db.transaction().execute(step) : 0,
    signal,
  );
}

/** Deletes what has expired, and what is older than its retention period unless that is 0. */
export async function sweep(
  context: Context,
  signal?: AbortSignal,
  periods: Partial<Retention> = {},
): Promise<Swept> {
  const { store, clock } = context;
  // It throws if a newer version has upgraded the store, whose tables this one does not know.
  await schemaVersionOf(store.lookup);
  const stored = await readRetention(store.lookup, clock());
  const { retentionDays = stored.retentionDays, detailDays = stored.detailDays } = periods;
  const swept: Swept = { events: 0, other: 0 };
  const stale = expiredRows(clock());
  if (retentionDays > 0) {
    const cutoff = clock() - retentionDays * DAY;
    const { rows, below, isRestSmall } = await dropPartitions(store, cutoff, 'events');
    swept.events = rows + (isRestSmall ? await deleteOldEvents(context, cutoff, signal) : 0);
    swept.other += await deleteOldSummaries(store, summaryCutoff(cutoff, retentionDays), signal);
    stale.push(...(await orphanedRows(store, below)), ...(await oldRows(store, cutoff)));
  }
  if (detailDays > 0) {
    const cutoff = clock() - detailDays * DAY;
    await keepDetailsOfWaitingOrders(store, cutoff);
    const { rows, isRestSmall } = await dropPartitions(store, cutoff, 'event_details');
    swept.other += rows;
    if (isRestSmall) {
      stale.push({ table: 'event_details', key: 'seq', where: sql`seq < ${seqAt(cutoff)}` });
    }
  }
  swept.events += await deleteKeylessEvents(context, signal);
  for (const rows of stale) swept.other += await inSteps(() => deleteSome(store, rows), signal);
  await scrubDeletedRows(context);
  return swept;
}
