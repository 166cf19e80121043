import type { Context } from '../../platform/context/context';
import { pauseJournal, raiseEpoch } from '../../platform/store/maintenance';
import type { Database } from '../../platform/store/store';
import { allEventsOf } from '../../decision/events/entity-events';
import { entityIn } from '../../decision/history/entities';
import type { Lists } from '../../decision/lists/lists';
import type { KeptReceipt } from '../../decision/pipeline/receipts';
import { parseInput } from '../../lib/schema';
import type { Erased } from './answers';
import { eraseMembers } from './campaign-members';
import { blankAuditEntries, deleteEvents, EVENT_KEYS, type EventKeys } from './delete-events';
import { belongingsOf, entitiesOfPerson } from './person';
import { eraseRequestSchema } from './schemas';
import { scrubDeletedRows } from './scrub';
import { EVENTS_PER_STEP, inSteps } from './steps';

/** An order goes whole, also where only one of its versions names the person. */
async function someEventsOf(tx: Database, entities: string[], limit: number): Promise<EventKeys[]> {
  const events = tx.selectFrom('events').select(EVENT_KEYS);
  const own = await events.where('seq', 'in', allEventsOf(entities)).limit(limit).execute();
  const orders = own.flatMap((event) => entityIn(event.entities, 'order') ?? []);
  if (orders.length === 0) return own;
  const versions = await events.where('seq', 'in', allEventsOf(orders)).execute();
  return [...new Map([...own, ...versions].map((event) => [event.seq, event])).values()];
}

/** A batch's receipt belongs to its first event, and the other buyers' results still need it. */
async function handOverReceipts(tx: Database, erased: string[]): Promise<void> {
  const receipts = await tx
    .selectFrom('memos')
    .selectAll()
    .where('owner', 'in', erased)
    .where('key', 'like', 'request:%')
    .execute();
  for (const { key, value } of receipts) {
    const ids = [(JSON.parse(value) as KeptReceipt<string | string[]>).outcome].flat();
    const heir = await tx
      .selectFrom('events')
      .select('id')
      .where('id', 'in', ids)
      .where('id', 'not in', erased)
      .executeTakeFirst();
    if (heir) {
      await tx.updateTable('memos').set({ owner: heir.id }).where('key', '=', key).execute();
    }
  }
}

/** The summaries that counted the events go too, and are rebuilt from what is left. */
async function eraseSomeEvents(
  { store, secrets }: Context,
  tx: Database,
  entities: string[],
  keepsBans: boolean,
): Promise<number> {
  await pauseJournal(store, tx);
  const events = await someEventsOf(tx, entities, EVENTS_PER_STEP[store.dialect]);
  if (events.length > 0) {
    await handOverReceipts(
      tx,
      events.map(({ id }) => id),
    );
  }
  // With no event left, these are the labels and summaries that outlived their events.
  else await tx.deleteFrom('links').where('entity', 'in', entities).execute();

  await eraseMembers(tx, { entities, seqs: events.map(({ seq }) => seq) }, keepsBans);
  const linked = await deleteEvents(tx, secrets, events);
  const { numDeletedRows } = await tx
    .deleteFrom('summaries')
    .where('entity', 'in', [...entities, ...linked])
    .where('oldest', 'is not', null)
    .executeTakeFirstOrThrow();
  if (events.length > 0 || numDeletedRows > 0n) await raiseEpoch(tx);
  return events.length;
}

async function deleteRecords(tx: Database, owners: string[]): Promise<number> {
  await blankAuditEntries(tx, owners);
  const deleted = await tx.deleteFrom('memos').where('owner', 'in', owners).executeTakeFirst();
  return Number(deleted.numDeletedRows);
}

/** Asking to be forgotten must not lift a ban, so that stays, with nothing that can be read. */
async function deleteEntries(
  tx: Database,
  entities: string[],
  keepsBans: boolean,
): Promise<number> {
  const entries = tx.deleteFrom('list_entries').where('entity', 'in', entities);
  const gone = keepsBans ? entries.where('list', 'not in', ['black', 'grey']) : entries;
  const { numDeletedRows } = await gone.executeTakeFirstOrThrow();
  await tx
    .updateTable('list_entries')
    .set({ mask: '', value_sealed: null, reason: '' })
    .where('entity', 'in', entities)
    .execute();
  return Number(numDeletedRows);
}

/** Deletes what a project holds under a person's identifiers. If it is cut off, run it again. */
export async function erasePerson(
  context: Context & { lists: Lists },
  project: string,
  input: unknown,
): Promise<Erased> {
  const { lists, store, revision } = context;
  const { keep_lists: keepLists, ...person } = parseInput(eraseRequestSchema, input);
  const entities = entitiesOfPerson(lists, project, person);
  const transaction = store.db.transaction();
  // First, since only the events lead to the belongings.
  const owners = [...entities, ...(await belongingsOf(store.reader, entities))];
  const records = await transaction.execute((tx) => deleteRecords(tx, owners));
  const events = await inSteps(() =>
    transaction.execute((tx) => eraseSomeEvents(context, tx, entities, keepLists !== false)),
  );
  // Instances keep named lists in memory.
  const entries = keepLists
    ? 0
    : await revision.change((tx) => deleteEntries(tx, entities, keepLists === undefined));
  await scrubDeletedRows(context);

  const erased = { events, list_entries: entries, records };
  context.logger.info({ project, ...erased }, 'erased a person');
  return erased;
}
