import type { Context } from '../../platform/context/context';
import { allEventsOf } from '../../decision/events/entity-events';
import { parseStoredEvent, selectEvents } from '../../decision/events/read-event';
import type { Lists } from '../../decision/lists/lists';
import type { Database } from '../../platform/store/store';
import { parseInput } from '../../lib/schema';
import type { ExportedEvent, ExportedRecord, PersonExport } from './answers';
import { belongingsOf, entitiesOfPerson } from './person';
import { exportRequestSchema } from './schemas';

export const EXPORT_PAGE = 200;

const isoTime = (time: number): string => new Date(time).toISOString();

/** Reads one more than a page, which tells whether another follows. */
async function eventsOf(db: Database, entities: string[], after: string): Promise<ExportedEvent[]> {
  const rows = await selectEvents(db)
    .where('seq', 'in', allEventsOf(entities))
    .where('id', '>', after)
    .orderBy('id')
    .limit(EXPORT_PAGE + 1)
    .execute();
  const ids = rows.map(({ id }) => id);
  const reviews =
    ids.length === 0
      ? []
      : await db.selectFrom('reviews').selectAll().where('event_id', 'in', ids).execute();
  return rows.map(parseStoredEvent).map((event) => {
    const { id, api, scene, decision, score, amount, label, label_reason, outcome, detail } = event;
    const { forced, ...explanation } = detail;
    const review = reviews.find(({ event_id }) => event_id === id);
    return {
      event_id: id,
      at: isoTime(event.at),
      api,
      scene,
      decision,
      score,
      amount,
      outcome,
      label,
      label_reason,
      review: review ? { status: review.state, note: review.note } : null,
      // Programs read the forced hits of an export under this name.
      detail: { ...explanation, mandates: forced },
    };
  });
}

async function recordsOf(db: Database, entities: string[]): Promise<ExportedRecord[]> {
  const rows = await db.selectFrom('memos').selectAll().where('owner', 'in', entities).execute();
  return rows.map(({ key, value, expires_at }) => ({
    kind: key.slice(0, key.indexOf(':')),
    value,
    expires_at: expires_at === null ? null : isoTime(expires_at),
  }));
}

/** One page of what a project holds under a person's identifiers. */
export async function exportPerson(
  context: Context & { lists: Lists },
  project: string,
  input: unknown,
): Promise<PersonExport> {
  const { lists } = context;
  const { cursor = '', ...person } = parseInput(exportRequestSchema, input);
  const entities = entitiesOfPerson(lists, project, person);
  const { reader } = context.store;
  const events = await eventsOf(reader, entities, cursor);
  const hasMore = events.splice(EXPORT_PAGE).length > 0;
  const entries = await reader
    .selectFrom('list_entries')
    .selectAll()
    .where('entity', 'in', entities)
    .execute();
  return {
    events,
    list_entries: entries.map((row) => lists.rows.entryOf(row)),
    records: await recordsOf(reader, [...entities, ...(await belongingsOf(reader, entities))]),
    next_cursor: hasMore ? (events.at(-1)?.event_id ?? null) : null,
  };
}
