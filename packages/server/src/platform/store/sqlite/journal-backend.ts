import {
  TRAIL_COLUMNS,
  WRITE_PLANS,
  WRITTEN_TABLES,
  type JournalBackend,
  type Loaded,
  type Reads,
  type TrailRow,
  type Writes,
} from '../journal/backend';
import { STREAMS } from '../tables';
import type { Step } from './protocol';
import type { SqliteThread } from './thread';

const command = (sql: string): Step => ({ sql, runs: [[]] });

const LATEST_LINKS = STREAMS.map(
  (stream) => `select * from (
    select event_id from links
    where entity = ? and stream = '${stream}' and at between ? and ?
    order by at desc limit cast(? as integer))`,
).join(' union all ');

const TRAIL = `select json_group_array(json_array(${TRAIL_COLUMNS}))
  from (${LATEST_LINKS}) l cross join events e on e.id = l.event_id`;

function rowsByKey(table: string, key: string, columns: string, keys: string[]): Step {
  const sql = `select json_group_array(json_array(${columns}))
    from ${table} where ${key} in (select value from json_each(?))`;
  return { sql, runs: keys.length === 0 ? [] : [[JSON.stringify(keys)]], shape: 'value' };
}

function readSteps({ trails, listings, memos, counters }: Reads): Step[] {
  return [
    { sql: TRAIL, runs: trails.map((range) => [...range, ...range, ...range]), shape: 'value' },
    rowsByKey('list_entries', 'entity', 'entity, list, created_at, expires_at', listings),
    rowsByKey('memos', 'key', 'key, value, expires_at', memos),
    rowsByKey('counters', 'key', 'key, count, expires_at', counters),
  ];
}

function insertStep(table: keyof Writes, rows: object[]): Step {
  const { columns, onConflict = '' } = WRITE_PLANS[table];
  const places = columns.map(() => '?').join(', ');
  return {
    sql: `insert into ${table} (${columns.join(', ')}) values (${places}) ${onConflict}`,
    runs: rows.map((row) => columns.map((column) => (row as Record<string, unknown>)[column])),
  };
}

function writeSteps(writes: Writes): Step[] {
  const tables = WRITTEN_TABLES.filter((table) => writes[table].length > 0);
  return tables.map((table) => insertStep(table, writes[table]));
}

/** SQLite has one writer at a time, across processes too, so its write lock is the only lock. */
export function sqliteJournalBackend(thread: SqliteThread): JournalBackend {
  return {
    concurrency: 1,
    jobsPerLoad: 8,
    async transact(_locks, work) {
      const release = await thread.acquire();
      // Sent along with the first statements, to save a round trip to the thread.
      const begin = [command('begin immediate')];
      const load = async (reads: Reads): Promise<Loaded> => {
        const results = await thread.execute([...begin.splice(0), ...readSteps(reads)]);
        const [trails = [], listings, memos, counters] = results
          .slice(-4)
          .map(({ rows }) => rows.map((json) => JSON.parse(json as string) as unknown[]));
        return {
          trails: trails as TrailRow[][],
          listings: (listings?.[0] ?? []) as Loaded['listings'],
          memos: (memos?.[0] ?? []) as Loaded['memos'],
          counters: (counters?.[0] ?? []) as Loaded['counters'],
        };
      };
      try {
        const writes = await work(load);
        await thread.execute([...begin, ...writeSteps(writes), command('commit')]);
      } catch (error) {
        await thread.execute([command('rollback')]).catch(() => {});
        throw error;
      } finally {
        release();
      }
    },
  };
}
