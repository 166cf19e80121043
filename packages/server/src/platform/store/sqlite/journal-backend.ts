import { STATE_COLUMNS } from '../event-tables';
import {
  membershipIn,
  REVIEWED_EVENT,
  WRITE_PLANS,
  WRITTEN_TABLES,
  type Inserts,
  type JournalBackend,
  type Loaded,
  type Reads,
  type Writes,
} from '../journal/backend';
import { MOST_UNSUMMARISED, RECORD_COLUMNS, RECORDS_A_READ } from '../journal/log-rows';
import { kyselyOver } from './dialect';
import { STORED_SCHEMA } from '../migrations/migrate';
import type { Step } from './protocol';
import type { SqliteThread } from './thread';

const command = (sql: string): Step => ({ sql, runs: [[]] });

/** Joins JSON texts without parsing them again, which `json_group_array` would do. */
const arrayOf = (item: string): string => `'[' || coalesce(group_concat(${item}), '') || ']'`;

function rowsByKey(table: string, key: string, columns: string): string {
  return `select ${arrayOf(`json_array(${columns})`)}
    from json_each(?) q cross join ${table} t on t.${key} = q.value`;
}

const LINKS = `select seq from links l
  where l.entity = q.key and l.lane = 0 and l.seq > coalesce(q.value, s.positions ->> 0, 0)
  order by l.seq limit ${RECORDS_A_READ}`;

/**
 * Its parameter is an object from entity to position. It may repeat a key. There is one writer at
 * a time here, so everything is in lane 0.
 */
const FOUND = `select s.positions, s.oldest, s.body, q.value as position,
    (select ${arrayOf(`'[' || seq || ',0]'`)} from (${LINKS})) as links
  from json_each(?) q
  left join summaries s on s.entity = case when q.value is null then q.key end`;

const IS_WANTED = `(coalesce(position, positions) is not null
  or json_array_length(links) <= ${MOST_UNSUMMARISED})`;

const LOGS = `select ${arrayOf(`'[' || json_quote(positions) || ',' || json_quote(oldest) || ',' ||
    json_quote(body) || ',' || iif(${IS_WANTED}, links, 'null') || ']'`)} from found`;

const RECORDS = `select ${arrayOf(`json_array(${RECORD_COLUMNS})`)}
  from (select distinct link.value ->> 0 as seq from found, json_each(found.links) link
    where ${IS_WANTED}) l
  left join event_changes c on c.seq = l.seq
  left join events e on e.seq = coalesce(c.event_seq, l.seq)`;

const EVENT = `json_array(q.value, json_object(${REVIEWED_EVENT}))`;
const EVENTS = `select ${arrayOf('event')} from (
  select ${EVENT} as event from json_each(?) q
    cross join events e on e.id = q.value
    left join reviews r on r.event_id = e.id
  union all
  select ${EVENT} from json_each(?) q
    cross join links l on l.entity = q.value
    cross join events e on e.seq = l.seq
    left join reviews r on r.event_id = e.id)`;

const MEMBERS = `select ${arrayOf(membershipIn('json_object'))} from json_each(?) q
  cross join campaign_members m on m.entity = q.value
  cross join campaigns c on c.id = m.campaign_id`;

const LOAD = `with found as materialized (${FOUND})
  select '{"head":' || max(head) || ',"epoch":' || max(summary_epoch) ||
  ',"schema":' || ${STORED_SCHEMA} ||
  ',"logs":' || (${LOGS}) ||
  ',"records":' || (${RECORDS}) ||
  ',"listings":' || (${rowsByKey('list_entries', 'entity', 'entity, list, created_at, expires_at')}) ||
  ',"members":' || (${MEMBERS}) ||
  ',"events":' || (${EVENTS}) ||
  ',"values":' || (${rowsByKey('memos', 'key', 't.key, t.value, expires_at')}) ||
  ',"counters":' || (${rowsByKey('counters', 'key', 't.key, count, expires_at')}) || '}'
  from lanes`;

/** One statement with one text for its result, which is the cheapest to pass between threads. */
async function load(thread: SqliteThread, first: Step[], reads: Reads): Promise<Loaded> {
  const { logs, listings, members, events, orders, storeKeys, counters } = reads;
  const positions = logs.map(([entity, after]) => `"${entity}":${after && (after[0] ?? 0)}`);
  const keys = [listings, members, events, orders, storeKeys, counters].map((list) =>
    JSON.stringify(list),
  );
  const step: Step = { sql: LOAD, runs: [[`{${positions.join()}}`, ...keys]], shape: 'value' };
  const results = await thread.execute([...first, step]);
  return JSON.parse(results.at(-1)?.rows[0] as string) as Loaded;
}

const INSERTS = Object.fromEntries(
  WRITTEN_TABLES.map((table) => {
    const { columns, onConflict = '' } = WRITE_PLANS[table];
    const places = columns.map(() => '?').join();
    return [table, `insert into ${table} (${columns.join()}) values (${places}) ${onConflict}`];
  }),
) as Record<keyof Inserts, string>;

/**
 * Links are most of the rows, and one text passes between threads far more cheaply than they do.
 * Without `or rollback`, SQLite copies each page to a temporary file, to undo this statement alone.
 */
const INSERT_LINKS = `insert or rollback into links (entity, lane, seq)
  select key, 0, value from json_each(?)`;

const SET_STATE = `update events set ${STATE_COLUMNS.map((name) => `${name} = ?`).join()} where seq = ?`;

function stepFor(sql: string, columns: string[], rows: object[]): Step[] {
  const runs = rows.map((row) => columns.map((column) => (row as Record<string, unknown>)[column]));
  return runs.length === 0 ? [] : [{ sql, runs }];
}

function writeSteps(writes: Writes): Step[] {
  const links = writes.links.map(({ entity, seq }) => `"${entity}":${seq}`);
  const heads = writes.span ? [{ head: writes.span[1] }] : [];
  return [
    ...stepFor(INSERT_LINKS, ['links'], writes.span ? [{ links: `{${links.join()}}` }] : []),
    ...WRITTEN_TABLES.filter((table) => table !== 'links').flatMap((table) =>
      stepFor(INSERTS[table], WRITE_PLANS[table].columns, writes[table]),
    ),
    ...stepFor(SET_STATE, [...STATE_COLUMNS, 'seq'], writes.states),
    ...stepFor('update lanes set head = ? where lane = 0', ['head'], heads),
  ];
}

/** SQLite has one writer at a time, across processes too, so its write lock is the only lock. */
export function sqliteJournalBackend(writer: SqliteThread, reader: SqliteThread): JournalBackend {
  // For use during a batch, which already has the writer's turn.
  const tx = kyselyOver(
    { acquire: async () => () => {}, execute: (steps) => writer.execute(steps) },
    'begin',
  );
  return {
    concurrency: 1,
    jobsPerLoad: 8,
    isExclusive: true,
    async transact(_locks, work, beforeCommit) {
      // The reader checkpoints the log, so it must run once decisions are being written.
      reader.start();
      const release = await writer.acquire();
      // Sent along with the first statements, to save a round trip to the thread.
      const begin = [command('begin immediate')];
      try {
        const writes = await work({
          lane: 0,
          load: (reads) => load(writer, begin.splice(0), reads),
        });
        const steps = [...begin, ...writeSteps(writes)];
        if (beforeCommit) {
          await writer.execute(steps.splice(0));
          await beforeCommit(tx);
        }
        await writer.execute([...steps, command('commit')]);
      } catch (error) {
        await writer.execute([command('rollback')]).catch(() => {});
        throw error;
      } finally {
        release();
      }
    },
    async read(reads) {
      const release = await reader.acquire();
      return load(reader, [], reads).finally(release);
    },
  };
}
