import { sql, type RawBuilder } from 'kysely';
import { ANONYMOUS_PROJECT, listProjects } from '../../platform/keys/projects';
import type { Context } from '../../platform/context/context';
import { CLOCK_SLACK } from '../../platform/store/journal/batch-reads';
import type { Store } from '../../platform/store/store';
import type { Tables } from '../../platform/store/tables';
import { DAY, HOUR } from '../../lib/clock';
import { idFloor } from '../../lib/ids';
import { deleteEvents, EVENT_KEYS, type EventKeys } from './delete-events';
import { scrubDeletedRows } from './scrub';
import { EVENTS_PER_STEP, inSteps } from './steps';

const ROWS_PER_STEP = 200;

export interface Swept {
  events: number;
  /** Expired tokens, counters, list entries and sessions; old totals, audit entries and webhook messages. */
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
  ];
}

/** By the time of recording, which an id holds: an imported order is as young as its import. */
function deleteOldEvents(store: Store, cutoff: number, signal?: AbortSignal): Promise<number> {
  let after = '';
  const step = async (tx: Store['db']): Promise<number> => {
    const { rows } = await sql<EventKeys>`select ${sql.raw(EVENT_KEYS.join())} from events
      where id > ${after} and id < ${idFloor(cutoff)}
      order by id limit ${EVENTS_PER_STEP[store.dialect]} ${unlessLocked(store)}`.execute(tx);
    after = rows.at(-1)?.id ?? after;
    return deleteEvents(tx, rows);
  };
  return inSteps(() => store.db.transaction().execute(step), signal);
}

/** Deletes what has expired, and what is older than `retentionDays` unless that is 0. */
export async function sweep(context: Context, signal?: AbortSignal): Promise<Swept> {
  const { store, settings, clock } = context;
  const swept: Swept = { events: 0, other: 0 };
  const stale = expiredRows(clock());
  if (settings.retentionDays > 0) {
    const cutoff = clock() - settings.retentionDays * DAY;
    swept.events = await deleteOldEvents(store, cutoff, signal);
    stale.push(...(await oldRows(store, cutoff)));
  }
  for (const rows of stale) swept.other += await inSteps(() => deleteSome(store, rows), signal);
  await scrubDeletedRows(context);
  return swept;
}
