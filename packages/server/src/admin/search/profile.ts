/** All that an entity's page shows beside its links and its events. */
import { readEvent } from '../../decision/events/read-event';
import { typeOfEntity } from '../../decision/history/entities';
import type { Context } from '../../platform/context/context';
import type { EventRow } from '../../platform/store/event-tables';
import { RiskgateError } from '../../lib/errors';
import { readAccount, type AccountProfile } from './account';
import { listsOf, participantsOf, type Participant } from './explain';
import { latestEvents, wasSentWith } from './latest-events';
import { readNotes, type Note } from './notes';

export interface SeenEntity extends Participant {
  /** The latest event that names it. */
  event_id: string;
}

export interface Profile extends SeenEntity {
  notes: Note[];
  /** Null unless it is an account. */
  account: AccountProfile | null;
}

async function describeEntity(
  context: Context,
  project: string,
  entity: string,
  events: EventRow[],
): Promise<SeenEntity> {
  const type = typeOfEntity(entity);
  const event_id = (events.find((event) => wasSentWith(event, entity)) ?? events[0])?.id;
  if (!type || !event_id) throw new RiskgateError('not_found', 'No event has that entity');
  const event = await readEvent(context.store.reader, project, event_id);
  // An event's details, and with them its masks, can expire before it does.
  const unnamed = { type, entity, mask: '', listable: false, shared: false };
  const participant = participantsOf(event).find((one) => one.entity === entity) ?? unnamed;
  return { ...participant, lists: (await listsOf(context, [entity]))(entity), event_id };
}

/** Throws `not_found` unless the entity took part in an event of this project. */
export async function findEntity(
  context: Context,
  project: string,
  entity: string,
): Promise<SeenEntity> {
  return describeEntity(
    context,
    project,
    entity,
    await latestEvents(context.store.reader, project, entity),
  );
}

export async function readProfile(
  context: Context,
  project: string,
  entity: string,
): Promise<Profile> {
  const events = await latestEvents(context.store.reader, project, entity);
  const seen = await describeEntity(context, project, entity, events);
  return {
    ...seen,
    notes: await readNotes(context, entity),
    account: seen.type === 'account' ? await readAccount(context, project, entity, events) : null,
  };
}
