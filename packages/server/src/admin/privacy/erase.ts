import type { Context } from '../../platform/context/context';
import { entityIn } from '../../decision/history/entities';
import type { Lists } from '../../decision/lists/lists';
import { memoKeyOfOrder, type OrderMemo } from '../../checks/orders/order-memo';
import { blankAuditEntries, deleteEvents, EVENT_KEYS, type EventKeys } from './delete-events';
import { scrubDeletedRows } from './scrub';
import { EVENTS_PER_STEP, inSteps } from './steps';
import type { Database } from '../../platform/store/store';
import { parseInput } from '../../lib/schema';
import type { Erased } from './answers';
import { entitiesOfPerson } from './person';
import { eraseRequestSchema } from './schemas';

/** An order goes whole, also where only its first or its latest version names the person. */
async function otherVersions(tx: Database, events: EventKeys[]): Promise<string[]> {
  const keys = events
    .map(({ entities }) => entityIn(entities, 'order'))
    .filter((order) => order !== undefined)
    .map(memoKeyOfOrder);
  if (keys.length === 0) return [];
  const memos = await tx.selectFrom('memos').select('value').where('key', 'in', keys).execute();
  return memos
    .map(({ value }) => JSON.parse(value) as OrderMemo)
    .flatMap(({ counted, latest }) => [counted, latest]);
}

async function deleteSomeEvents(tx: Database, entities: string[], limit: number): Promise<number> {
  const events = tx.selectFrom('events').select(EVENT_KEYS);
  const linked = tx
    .selectFrom('links')
    .select('event_id')
    .where('entity', 'in', entities)
    .limit(limit);
  const own = await events.where('id', 'in', linked).execute();
  if (own.length === 0) return 0;
  const ids = [...own.map(({ id }) => id), ...(await otherVersions(tx, own))];
  return deleteEvents(tx, await events.where('id', 'in', ids).execute());
}

async function deleteRecords(
  tx: Database,
  entities: string[],
  keepLists: boolean,
): Promise<Omit<Erased, 'events'>> {
  const memos = await tx.deleteFrom('memos').where('owner', 'in', entities).executeTakeFirst();
  const records = Number(memos.numDeletedRows);
  if (keepLists) return { list_entries: 0, records };
  await blankAuditEntries(tx, entities);
  const entries = await tx
    .deleteFrom('list_entries')
    .where('entity', 'in', entities)
    .executeTakeFirst();
  return { list_entries: Number(entries.numDeletedRows), records };
}

/** Deletes what a project holds under a person's identifiers. If it is cut off, run it again. */
export async function erasePerson(
  context: Context & { lists: Lists },
  project: string,
  input: unknown,
): Promise<Erased> {
  const { lists } = context;
  const { keep_lists = false, ...person } = parseInput(eraseRequestSchema, input);
  const entities = entitiesOfPerson(lists, project, person);
  const transaction = context.store.db.transaction();
  const limit = EVENTS_PER_STEP[context.store.dialect];
  const events = await inSteps(() =>
    transaction.execute((tx) => deleteSomeEvents(tx, entities, limit)),
  );
  const rest = await transaction.execute((tx) => deleteRecords(tx, entities, keep_lists));
  await scrubDeletedRows(context);

  const erased = { events, ...rest };
  context.logger.info({ project, ...erased }, 'erased a person');
  return erased;
}
