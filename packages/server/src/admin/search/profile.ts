/** All that an entity's page shows beside its links and its events. */
import { readEvent } from '../../decision/events/read-event';
import type { ReferenceData } from '../../signals/datasets/types';
import type { Context } from '../../platform/context/context';
import { RiskgateError } from '../../lib/errors';
import { listsOf, participantsOf, type Participant } from './explain';
import { readNotes, type Note } from './notes';
import { searchEvents } from './search';

type Parts = Context & { data: ReferenceData };

export interface SeenEntity extends Participant {
  /** Its latest event. */
  event_id: string;
}

export interface Profile extends SeenEntity {
  notes: Note[];
}

/** Throws `not_found` unless the entity took part in an event of this project. */
export async function findEntity(
  context: Parts,
  project: string,
  entity: string,
): Promise<SeenEntity> {
  const [latest] = (await searchEvents(context, project, { entity })).items;
  const event = latest && (await readEvent(context.store.reader, project, latest.id));
  const participant = event && participantsOf(event).find((one) => one.entity === entity);
  if (!participant) throw new RiskgateError('not_found', 'No event has that entity');
  const listed = await listsOf(context, [entity]);
  return { ...participant, lists: listed(entity), event_id: event.id };
}

export async function readProfile(
  context: Parts,
  project: string,
  entity: string,
): Promise<Profile> {
  return {
    ...(await findEntity(context, project, entity)),
    notes: await readNotes(context, entity),
  };
}
