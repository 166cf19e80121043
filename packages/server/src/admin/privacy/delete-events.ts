import { sql } from 'kysely';
import { unpackEntities } from '../../decision/history/entities';
import { trailsJoined } from '../../decision/history/trails';
import type { Database } from '../../platform/store/store';
import type { EventRow } from '../../platform/store/tables';

/** What is needed of an event to find everything that belongs to it. */
export const EVENT_KEYS = ['id', 'stream', 'at', 'entities'] as const;
export type EventKeys = Pick<EventRow, (typeof EVENT_KEYS)[number]>;

/** By their whole primary key: a busy address has far too many links to search among. */
async function deleteLinks(tx: Database, events: EventKeys[]): Promise<void> {
  const keys = events.flatMap(({ id, stream, at, entities }) =>
    trailsJoined(unpackEntities(entities), stream).map(
      (entity) => sql`(${entity}, ${stream}, cast(${at} as bigint), ${id})`,
    ),
  );
  if (keys.length === 0) return;
  await sql`delete from links where (entity, stream, at, event_id) in (
    select column1, column2, column3, column4 from (values ${sql.join(keys)}) as gone
  )`.execute(tx);
}

/** The audit log keeps who acted and when, but no longer on whom. */
export async function blankAuditEntries(tx: Database, owners: string[]): Promise<void> {
  await tx
    .updateTable('audit_log')
    .set({ target: '', detail: '{}', owner: null })
    .where('owner', 'in', owners)
    .execute();
}

/** Deletes events with all that was kept about them. Call it in a transaction. */
export async function deleteEvents(tx: Database, events: EventKeys[]): Promise<number> {
  if (events.length === 0) return 0;
  const ids = events.map(({ id }) => id);
  await tx.deleteFrom('events').where('id', 'in', ids).execute();
  await tx.deleteFrom('event_details').where('event_id', 'in', ids).execute();
  await tx.deleteFrom('reviews').where('event_id', 'in', ids).execute();
  await tx.deleteFrom('memos').where('owner', 'in', ids).execute();
  await tx.deleteFrom('deliveries').where('event_id', 'in', ids).execute();
  await blankAuditEntries(tx, ids);
  await deleteLinks(tx, events);
  return events.length;
}
