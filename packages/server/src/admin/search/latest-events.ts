import { sql } from 'kysely';
import { entityIn, typeOfEntity } from '../../decision/history/entities';
import type { EventRow } from '../../platform/store/event-tables';
import type { Database } from '../../platform/store/store';
import { latest, linkedTo } from './sources';

/** An entity's page and its graph are drawn from this many of its events. */
const EVENTS_READ = 200;

/** An entity's latest events in this project, newest first and without their details. */
export async function latestEvents(
  db: Database,
  project: string,
  entity: string,
  limit = EVENTS_READ,
): Promise<EventRow[]> {
  const candidates = (await linkedTo(db, [entity])).candidates(latest(limit));
  const { rows } = await sql<EventRow>`select e.* from (${candidates}) as latest
    join events e on e.id = latest.id order by e.at desc, e.seq desc`.execute(db);
  return rows.filter((row) => row.project === project);
}

/** False for an event that only an outcome tied to this account, and so has no mask for it. */
export function wasSentWith({ entities }: EventRow, entity: string): boolean {
  const type = typeOfEntity(entity);
  return type !== undefined && entityIn(entities, type) === entity;
}
