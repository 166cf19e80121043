import { sql } from 'kysely';
import type { EventRow } from '../../platform/store/event-tables';
import { unpackState } from '../../platform/store/journal/log-rows';
import { LANES } from '../../platform/store/sequence';
import type { Database } from '../../platform/store/store';
import { linksOf } from '../../decision/events/record';
import type { Secrets } from '../../lib/secrets';

/** What is needed of an event to find everything that belongs to it. */
export const EVENT_KEYS = ['seq', 'id', 'project', 'scene', 'entities'] as const;
export type EventKeys = Pick<EventRow, (typeof EVENT_KEYS)[number]>;

type LinkKey = [entity: string, lane: number, seq: number];

const LINKS_A_STATEMENT = 1000;

/** The links of these events and of their outcomes and labels, each by its whole primary key. */
async function linkKeysOf(tx: Database, secrets: Secrets, events: EventKeys[]): Promise<LinkKey[]> {
  const changes = await tx
    .selectFrom('event_changes')
    .selectAll()
    .where(
      'event_seq',
      'in',
      events.map(({ seq }) => seq),
    )
    .execute();
  return events.flatMap((event) => {
    const own = changes.filter(({ event_seq }) => event_seq === event.seq);
    const accounts = own.map(({ new_state }) => unpackState(new_state).account);
    const { locked, shared } = linksOf(secrets, event, accounts);
    return [event, ...own].flatMap(({ seq }): LinkKey[] => [
      ...[...locked, ...shared].map((entity): LinkKey => [entity, 0, seq]),
      // What was once copied through SQLite is in lane 0, whatever lane it was written in.
      ...(seq % LANES === 0 ? [] : shared).map((entity): LinkKey => [entity, seq % LANES, seq]),
    ]);
  });
}

async function deleteLinks(tx: Database, keys: LinkKey[]): Promise<void> {
  for (let start = 0; start < keys.length; start += LINKS_A_STATEMENT) {
    const rows = keys
      .slice(start, start + LINKS_A_STATEMENT)
      .map(
        ([entity, lane, seq]) =>
          sql`(${entity}, cast(${lane} as smallint), cast(${seq} as bigint))`,
      );
    await sql`delete from links where (entity, lane, seq) in (
      select column1, column2, column3 from (values ${sql.join(rows)}) as gone
    )`.execute(tx);
  }
}

/** The audit log keeps who acted and when, but no longer on whom. */
export const BLANK_AUDIT_ENTRY = { target: '', detail: '{}', owner: null };

export async function blankAuditEntries(tx: Database, owners: string[]): Promise<void> {
  await tx.updateTable('audit_log').set(BLANK_AUDIT_ENTRY).where('owner', 'in', owners).execute();
}

/**
 * Deletes events with all that was kept about them, but for the summaries that count them.
 * Returns the entities in whose logs they were. Call it in a transaction.
 */
export async function deleteEvents(
  tx: Database,
  secrets: Secrets,
  events: EventKeys[],
): Promise<string[]> {
  if (events.length === 0) return [];
  const [ids, seqs] = [events.map(({ id }) => id), events.map(({ seq }) => seq)];
  const links = await linkKeysOf(tx, secrets, events);
  await tx.deleteFrom('events').where('seq', 'in', seqs).execute();
  await tx.deleteFrom('event_details').where('seq', 'in', seqs).execute();
  await tx.deleteFrom('event_changes').where('event_seq', 'in', seqs).execute();
  await tx.deleteFrom('reviews').where('event_id', 'in', ids).execute();
  await tx.deleteFrom('memos').where('owner', 'in', ids).execute();
  await tx.deleteFrom('deliveries').where('event_id', 'in', ids).execute();
  await blankAuditEntries(tx, ids);
  await deleteLinks(tx, links);
  return [...new Set(links.map(([entity]) => entity))];
}
