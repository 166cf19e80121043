/** Summaries as the store holds them, for work outside the journal. */
import { sql } from 'kysely';
import type { Context } from '../../platform/context/context';
import { pauseJournal } from '../../platform/store/maintenance';
import type { Database } from '../../platform/store/store';
import { BUILT_IN_COUNTERS } from './built-in-counters';
import type { Counter } from './counter';
import { isShared, typeOfEntity } from './entities';
import { History } from './history';
import { Replica } from './replica';
import { Summary } from './summary';

/** An entity with fewer records is summarised by its next decision, at no cost to speak of. */
const FEWEST_RECORDS = 100;
const ENTITIES_A_STEP = 100;

/** The stored summary if it has all of `counters`, or else a replica that will count the log afresh. */
export async function restoreReplica(
  { journal }: Context,
  entity: string,
  counters: readonly Counter[],
  time: number,
): Promise<Replica> {
  const [log, epoch] = await journal.logs.readStart(entity, isShared(entity));
  const replica = Replica.of(entity, counters, log.summary);
  const { counts } = replica;
  const isUsable = counts instanceof Summary ? counts.hasAll(counters) : log.isComplete;
  if (!isUsable) return Replica.toSummarise(entity, counters, time);
  replica.epoch = epoch;
  for (const record of log.records) replica.apply(record);
  return replica;
}

async function currentReplica(
  context: Context,
  entity: string,
  counters: readonly Counter[],
): Promise<Replica> {
  const replica = await restoreReplica(context, entity, counters, context.clock());
  await replica.catchUp(context.journal.logs, context.clock());
  return replica;
}

/** An entity's history as it stands, for a reader that decides nothing. It takes no lock. */
export async function readHistory(
  context: Context,
  entity: string,
  counters: readonly Counter[],
): Promise<History> {
  const { counts } = await currentReplica(context, entity, counters);
  return new History(entity, { at: context.clock(), timing: 'live' }, counts);
}

/** Counts an entity's log ahead of its next decision. Returns the write that saves the result. */
export async function summarise(
  context: Context,
  entity: string,
  counters: readonly Counter[],
): Promise<(tx: Database) => Promise<void>> {
  const replica = await currentReplica(context, entity, counters);
  const row = replica.isDue && replica.save(counters, context.clock());
  return async (tx) => {
    if (!row) return;
    await pauseJournal(context.store, tx);
    // Somebody whom it counts may have been erased meanwhile.
    const lanes = tx.selectFrom('lanes').select('lane');
    if (await lanes.where('summary_epoch', '>', replica.epoch ?? 0).executeTakeFirst()) return;
    await tx
      .insertInto('summaries')
      .values(row)
      .onConflict((other) => other.column('entity').doUpdateSet(row))
      .execute();
  };
}

/** Summarises each busy entity that has no summary, so that no live decision has to wait for one. */
export async function buildSummaries(
  context: Context,
  report: (done: number) => void,
): Promise<void> {
  const { bulk, reader } = context.store;
  let done = 0;
  for (let after: string | undefined = ''; after !== undefined;) {
    const { rows }: { rows: { entity: string }[] } = await sql<{
      entity: string;
    }>`select entity from links
      where entity > ${after} group by entity having count(*) >= ${sql.lit(FEWEST_RECORDS)}
      order by entity limit ${sql.lit(ENTITIES_A_STEP)}`.execute(reader);
    for (const { entity } of rows) {
      const counters = BUILT_IN_COUNTERS[typeOfEntity(entity) ?? 'hub'];
      const saved = reader.selectFrom('summaries').select('entity').where('entity', '=', entity);
      if (!counters || (await saved.executeTakeFirst())) continue;
      await bulk.transaction().execute(await summarise(context, entity, counters));
      report((done += 1));
    }
    after = rows.at(-1)?.entity;
  }
}
