/** Finds events through the logs of their entities. */
import { sql, type RawBuilder } from 'kysely';
import type { EventRow } from '../../platform/store/event-tables';
import type { Database } from '../../platform/store/store';
import { parseStoredEvent, selectEvents, type StoredEvent } from './read-event';

/** The lanes that hold any links. */
export async function usedLanes(db: Database): Promise<number[]> {
  const rows = await db.selectFrom('lanes').select('lane').where('head', '>', 0).execute();
  return [...new Set([0, ...rows.map(({ lane }) => lane)])];
}

/** A query for the `seq` of every event of these entities. */
export function allEventsOf(entities: string[]): RawBuilder<number> {
  return sql`(select coalesce((select event_seq from event_changes c where c.seq = l.seq), l.seq)
    from links l where l.entity in (${sql.join(entities)}))`;
}

/** The first version of the order that an account placed last. */
export async function latestOrder(db: Database, account: string): Promise<StoredEvent | undefined> {
  const { rows } = await sql<{ seq: number }>`select seq from links l
    where entity = ${account} and lane = 0
      and (select stream from events e where e.seq = l.seq) = 'order'
    order by seq desc limit 1`.execute(db);
  const row = await selectEvents(db)
    .where('seq', '=', rows[0]?.seq ?? -1)
    .executeTakeFirst();
  return row && parseStoredEvent(row);
}

/** The events of an order's entity, the first version first. */
export function orderVersions(db: Database, order: string): Promise<EventRow[]> {
  const seqs = db.selectFrom('links').select('links.seq').where('entity', '=', order);
  return db.selectFrom('events').selectAll().where('seq', 'in', seqs).orderBy('seq').execute();
}
