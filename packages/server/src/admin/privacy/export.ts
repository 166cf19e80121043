import type { Context } from '../../platform/context/context';
import { parseStoredEvent } from '../../decision/events/read-event';
import type { Lists } from '../../decision/lists/lists';
import type { Database } from '../../platform/store/store';
import { parseInput } from '../../lib/schema';
import type { ExportedEvent, ExportedRecord, PersonExport } from './answers';
import { entitiesOfPerson } from './person';
import { exportRequestSchema } from './schemas';

export const EXPORT_PAGE = 200;

const isoTime = (time: number): string => new Date(time).toISOString();

/** Reads one more than a page, which tells whether another follows. */
async function eventsOf(db: Database, entities: string[], after: string): Promise<ExportedEvent[]> {
  const ids = db
    .selectFrom('links')
    .select('event_id')
    .distinct()
    .where('entity', 'in', entities)
    .where('event_id', '>', after)
    .orderBy('event_id')
    .limit(EXPORT_PAGE + 1);
  const rows = await db
    .selectFrom('events')
    .innerJoin('event_details', 'event_details.event_id', 'id')
    .leftJoin('reviews', 'reviews.event_id', 'id')
    .select(['id as event_id', 'at', 'api', 'scene', 'decision', 'score', 'amount', 'label'])
    .select(['detail', 'state', 'note'])
    .where('id', 'in', ids)
    .orderBy('id')
    .execute();
  return rows.map(parseStoredEvent).map(({ state, note, ...event }) => ({
    ...event,
    at: isoTime(event.at),
    review: state && { status: state, note },
  }));
}

async function recordsOf(db: Database, entities: string[]): Promise<ExportedRecord[]> {
  const memos = await db.selectFrom('memos').selectAll().where('owner', 'in', entities).execute();
  return memos.map(({ key, value, expires_at }) => ({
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
    list_entries: entries.map((row) => lists.entryOf(row)),
    records: await recordsOf(reader, entities),
    next_cursor: hasMore ? (events.at(-1)?.event_id ?? null) : null,
  };
}
