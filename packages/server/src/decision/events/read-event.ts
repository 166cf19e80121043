import type { SelectQueryBuilder } from 'kysely';
import type { Database } from '../../platform/store/store';
import type { EventRow, Tables } from '../../platform/store/tables';
import { RiskgateError } from '../../lib/errors';
import type { EventDetail } from './record';

export interface StoredEvent extends EventRow {
  detail: EventDetail;
}

export function parseStoredEvent<Row extends { detail: string }>(
  row: Row,
): Omit<Row, 'detail'> & { detail: EventDetail } {
  return { ...row, detail: JSON.parse(row.detail) as EventDetail };
}

/** Events with their details, for `parseStoredEvent`. */
export function selectEvents(
  db: Database,
): SelectQueryBuilder<Tables, 'events' | 'event_details', EventRow & { detail: string }> {
  return db
    .selectFrom('events')
    .innerJoin('event_details', 'event_id', 'id')
    .selectAll('events')
    .select('detail');
}

/** Throws `not_found` unless the project has this event. */
export async function readEvent(db: Database, project: string, id: string): Promise<StoredEvent> {
  const row = await selectEvents(db)
    .where('id', '=', id)
    .where('project', '=', project)
    .executeTakeFirst();
  if (!row) throw new RiskgateError('not_found', 'There is no such event');
  return parseStoredEvent(row);
}
