import { randomInt } from 'node:crypto';
import { STATE_COLUMNS } from '../event-tables';
import {
  membershipIn,
  REVIEWED_EVENT,
  WRITE_PLANS,
  WRITTEN_TABLES,
  type JournalBackend,
  type Loaded,
  type Reads,
  type Writes,
} from '../journal/backend';
import { MOST_UNSUMMARISED, RECORD_COLUMNS, RECORDS_A_READ } from '../journal/log-rows';
import { STORED_SCHEMA } from '../migrations/migrate';
import { LANES } from '../sequence';
import { ensurePartitions, type Partition } from './partitions';
import { kyselyOver, type Connection, type Pool } from './pool';

/** Two, so that one batch is decided while the other waits for the network or the disk. */
export const CONCURRENT_BATCHES = 2;

// Compiling these short statements to machine code, or planning them each time for every
// partition, would cost far more than running them.
const SETTINGS = 'set local jit = off; set local plan_cache_mode = force_generic_plan';

/** The lowest lane that is free, so that few are ever used and reads have few to look in. */
const FREE_LANE = 'select lane from lanes order by lane limit 1 for update skip locked';
const WAIT_FOR_LANE = 'select lane from lanes where lane = $1 for update';

/** Taken in one order on every instance, so that two batches never deadlock. */
const LOCK = `select count(pg_advisory_xact_lock(id)) from (
  select distinct hashtextextended(name, 0) as id from unnest($1::text[]) name order by 1
) ids`;

function rowsByKey(table: string, key: string, columns: string, keys: string): string {
  return `(select coalesce(json_agg(json_build_array(${columns})), '[]')
    from unnest(${keys}::text[]) q(name)
    cross join lateral (select * from ${table} where ${key} = q.name offset 0) t)`;
}

// Each `limit` or `offset 0` keeps the planner to index probes, whatever its statistics.
const LINKS = `select coalesce(jsonb_agg(jsonb_build_array(l.seq, l.lane)), '[]')
  from (
    select link.* from used_lanes n
    cross join lateral (
      select coalesce((coalesce(nullif(q.read->1, 'null'), s.positions::jsonb)->>n.lane)::bigint, 0) as seq
    ) seen
    cross join lateral (
      select lane, seq from links
      where entity = q.read->>0 and lane = n.lane and seq > seen.seq
        and (n.lane = 0 or ((q.read->>2)::boolean and n.head > seen.seq))
      order by seq limit ${RECORDS_A_READ}
    ) link
    order by link.seq limit ${RECORDS_A_READ}
  ) l`;

const FOUND = `select q.place, q.read->>1 as after, s.positions, s.oldest, s.body, (${LINKS}) as links
  from jsonb_array_elements($1::jsonb) with ordinality q(read, place)
  left join lateral (
    select * from summaries where entity = q.read->>0 and q.read->>1 is null limit 1
  ) s on true`;

const IS_WANTED = `(coalesce(after, positions) is not null
  or jsonb_array_length(links) <= ${MOST_UNSUMMARISED})`;

const LOGS = `select coalesce(json_agg(
    json_build_array(positions, oldest, body, case when ${IS_WANTED} then links end)
    order by place), '[]') from found`;

const RECORDS = `select coalesce(json_agg(json_build_array(${RECORD_COLUMNS})), '[]')
  from (select distinct (link->>0)::bigint as seq from found, jsonb_array_elements(links) link
    where ${IS_WANTED}) l
  left join lateral (select * from event_changes where seq = l.seq limit 1) c on true
  left join lateral (select * from events where seq = coalesce(c.event_seq, l.seq) limit 1) e on true`;

const EVENTS = `select coalesce(json_agg(json_build_array(e.name, json_build_object(${REVIEWED_EVENT}))), '[]')
  from (
    select q.name, e.* from unnest($3::text[]) q(name)
    cross join lateral (select * from events where id = q.name limit 1) e
    union all
    select q.name, e.* from unnest($4::text[]) q(name)
    cross join lateral (select seq from links where entity = q.name offset 0) l
    cross join lateral (select * from events where seq = l.seq limit 1) e
  ) e
  left join lateral (select state from reviews where event_id = e.id limit 1) r on true`;

const MEMBERS = `select coalesce(json_agg(${membershipIn('json_build_object')}), '[]')
  from unnest($7::text[]) q(name)
  cross join lateral (select * from campaign_members where entity = q.name offset 0) m
  cross join lateral (select * from campaigns where id = m.campaign_id limit 1) c`;

const LOAD = `with used_lanes as materialized (select * from lanes where lane = 0 or head > 0),
    found as materialized (${FOUND})
  select (select max(head) from used_lanes) as head,
    (select max(summary_epoch) from used_lanes) as epoch,
    ${STORED_SCHEMA} as schema,
    (${LOGS}) as logs,
    (${RECORDS}) as records,
    ${rowsByKey('list_entries', 'entity', 'entity, list, created_at, expires_at', '$2')} as listings,
    (${MEMBERS}) as members,
    (${EVENTS}) as events,
    ${rowsByKey('memos', 'key', 'key, value, expires_at', '$5')} as "values",
    ${rowsByKey('counters', 'key', 'key, count, expires_at', '$6')} as counters`;

const INSERTS = WRITTEN_TABLES.map((table, index) => {
  const { columns, onConflict = '' } = WRITE_PLANS[table];
  const names = columns.join(', ');
  return `new_${table} as (insert into ${table} (${names})
    select ${names} from json_populate_recordset(null::${table}, $${index + 3}) ${onConflict})`;
});
const WRITE = `with ${INSERTS.join(', ')}
  update lanes set head = greatest(head, $2::bigint) where lane = $1`;

const SET_STATES = `update events e set ${STATE_COLUMNS.map((name) => `${name} = s.${name}`).join()}
  from json_populate_recordset(null::events, $1) s
  where e.seq = s.seq and e.seq = any($2::bigint[])`;

async function load(connection: Connection, reads: Reads): Promise<Loaded> {
  const { logs, listings, events, orders, storeKeys, counters, members } = reads;
  const values = [JSON.stringify(logs), listings, events, orders, storeKeys, counters, members];
  const { rows } = await connection.query<Loaded>({ name: 'journal_load', text: LOAD, values });
  return rows[0] as Loaded;
}

function jsonOf(writes: Writes, table: (typeof WRITTEN_TABLES)[number]): string {
  if (table !== 'event_details') return JSON.stringify(writes[table]);
  const inHex = (bytes: Uint8Array): string => `\\x${Buffer.from(bytes).toString('hex')}`;
  return JSON.stringify(writes[table].map(({ seq, detail }) => ({ seq, detail: inHex(detail) })));
}

async function write(connection: Connection, lane: number, writes: Writes): Promise<void> {
  if (WRITTEN_TABLES.every((table) => writes[table].length === 0)) return;
  const tables = WRITTEN_TABLES.map((table) => jsonOf(writes, table));
  const values = [lane, writes.span?.[1] ?? 0, ...tables];
  await connection.query({ name: 'journal_write', text: WRITE, values });
  if (writes.states.length === 0) return;
  const states = [JSON.stringify(writes.states), writes.states.map(({ seq }) => seq)];
  await connection.query({ name: 'journal_states', text: SET_STATES, values: states });
}

async function takeLane(connection: Connection): Promise<number> {
  const free = await connection.query<{ lane: number }>({ name: 'journal_lane', text: FREE_LANE });
  const { rows } =
    free.rows.length > 0
      ? free
      : await connection.query<{ lane: number }>(WAIT_FOR_LANE, [randomInt(LANES)]);
  return rows[0]?.lane ?? 0;
}

async function inTransaction<Result>(
  pool: Pool,
  work: (connection: Connection) => Promise<Result>,
): Promise<Result> {
  const connection = await pool.connect();
  try {
    await connection.query(`begin isolation level read committed; ${SETTINGS}`);
    const result = await work(connection);
    await connection.query('commit');
    return result;
  } catch (error) {
    await connection.query('rollback').catch(() => {});
    throw error;
  } finally {
    connection.release();
  }
}

export function postgresJournalBackend(pools: { journal: Pool; lookup: Pool }): JournalBackend {
  let current: Partition | undefined;

  async function partitionFor(
    connection: Connection,
    { span, links }: Writes,
  ): Promise<typeof current> {
    if (!span || (current && current.since <= span[0] && span[1] < current.until)) return current;
    const execute = async (text: string): Promise<unknown[]> => (await connection.query(text)).rows;
    return ensurePartitions(execute, [span[0], ...new Set(links.map(({ seq }) => seq)), span[1]]);
  }

  return {
    concurrency: CONCURRENT_BATCHES,
    jobsPerLoad: Infinity,
    isExclusive: false,
    async transact(locks, work, beforeCommit) {
      current = await inTransaction(pools.journal, async (connection) => {
        const lane = await takeLane(connection);
        if (locks.length > 0) {
          await connection.query({ name: 'journal_lock', text: LOCK, values: [locks] });
        }
        const writes = await work({ lane, load: (reads) => load(connection, reads) });
        const partition = await partitionFor(connection, writes);
        await write(connection, lane, writes);
        await beforeCommit?.(
          kyselyOver({ connect: async () => ({ ...connection, release() {} }) }),
        );
        return partition;
      });
    },
    read: (reads) => inTransaction(pools.lookup, (connection) => load(connection, reads)),
  };
}
