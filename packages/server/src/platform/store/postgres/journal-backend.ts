import {
  TRAIL_COLUMNS,
  WRITE_PLANS,
  WRITTEN_TABLES,
  type JournalBackend,
  type Loaded,
  type Reads,
  type Writes,
} from '../journal/backend';
import { STREAMS } from '../tables';
import type { Connection, Pool } from './pool';

/** Two, so that one batch is decided while the other waits for the network or the disk. */
export const CONCURRENT_BATCHES = 2;

/** Taken in one order on every instance, so that two batches never deadlock. */
const LOCK = `select count(pg_advisory_xact_lock(id)) from (
  select distinct hashtextextended(name, 0) as id from unnest($1::text[]) name order by 1
) ids`;

function rowsByKey(table: string, key: string, columns: string, keys: string): string {
  return `(select coalesce(json_agg(json_build_array(${columns})), '[]')
    from ${table} where ${key} = any(${keys}::text[]))`;
}

// The inner `limit 1` keeps the planner to one index probe for each link, whatever its statistics.
const LOAD = `select
  (select coalesce(json_agg((
      select coalesce(json_agg(json_build_array(${TRAIL_COLUMNS})), '[]')
      from unnest('{${STREAMS.join(',')}}'::text[]) s(stream)
      cross join lateral (
        select event_id from links
        where entity = q.range->>0 and stream = s.stream
          and at between (q.range->>1)::bigint and (q.range->>2)::bigint
        order by at desc limit (q.range->>3)::int
      ) l
      cross join lateral (select * from events where id = l.event_id limit 1) e
    ) order by q.place), '[]')
    from jsonb_array_elements($1::jsonb) with ordinality q(range, place)) as trails,
  ${rowsByKey('list_entries', 'entity', 'entity, list, created_at, expires_at', '$2')} as listings,
  ${rowsByKey('memos', 'key', 'key, value, expires_at', '$3')} as memos,
  ${rowsByKey('counters', 'key', 'key, count, expires_at', '$4')} as counters`;

const INSERTS = WRITTEN_TABLES.map((table, index) => {
  const { columns, onConflict = '' } = WRITE_PLANS[table];
  const names = columns.join(', ');
  return `new_${table} as (insert into ${table} (${names})
    select ${names} from json_populate_recordset(null::${table}, $${index + 1}) ${onConflict})`;
});
const WRITE = `with ${INSERTS.join(', ')} select 1`;

async function load(connection: Connection, reads: Reads): Promise<Loaded> {
  const values = [JSON.stringify(reads.trails), reads.listings, reads.memos, reads.counters];
  const { rows } = await connection.query<Loaded>({ name: 'journal_load', text: LOAD, values });
  return rows[0] as Loaded;
}

async function write(connection: Connection, writes: Writes): Promise<void> {
  if (WRITTEN_TABLES.every((table) => writes[table].length === 0)) return;
  const values = WRITTEN_TABLES.map((table) => JSON.stringify(writes[table]));
  await connection.query({ name: 'journal_write', text: WRITE, values });
}

export function postgresJournalBackend(pool: Pool): JournalBackend {
  return {
    concurrency: CONCURRENT_BATCHES,
    jobsPerLoad: Infinity,
    async transact(locks, work) {
      const connection = await pool.connect();
      try {
        // Compiling these short statements to machine code would cost far more than running them.
        await connection.query('begin isolation level read committed; set local jit = off');
        if (locks.length > 0) {
          await connection.query({ name: 'journal_lock', text: LOCK, values: [locks] });
        }
        await write(connection, await work((reads) => load(connection, reads)));
        await connection.query('commit');
      } catch (error) {
        await connection.query('rollback').catch(() => {});
        throw error;
      } finally {
        connection.release();
      }
    },
  };
}
