/** Summaries as the store holds them, for work outside the journal. */
import { sql } from 'kysely';
import type { Context } from '../../platform/context/context';
import { LOGS_AT_ONCE } from '../../platform/store/journal/log-reader';
import { MOST_UNSUMMARISED } from '../../platform/store/journal/log-rows';
import { pauseJournal } from '../../platform/store/maintenance';
import type { Database } from '../../platform/store/store';
import { BUILT_IN_COUNTERS, type CountersByType } from './built-in-counters';
import type { Counter } from './counter';
import { isShared, typeOfEntity } from './entities';
import { History } from './history';
import { Replica } from './replica';
import { Summary } from './summary';

const ENTITIES_A_PAGE = 100;

interface BusyEntity {
  entity: string;
  /** Of its latest record. */
  seq: number;
  /** Null if retention has deleted that record's event. */
  project: string | null;
}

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
  reader = context.journal.logs,
): Promise<Replica> {
  const replica = await restoreReplica(context, entity, counters, context.clock());
  await replica.catchUp(reader, context.clock());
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
  const replica = await currentReplica(context, entity, counters, context.journal.backgroundLogs);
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

/** The busy entities that lack a summary, the latest seen first. One person's are then together. */
async function unsummarised(db: Database, report: () => void): Promise<BusyEntity[]> {
  const found: BusyEntity[] = [];
  for (let after: string | undefined = ''; after !== undefined; report()) {
    const { rows }: { rows: BusyEntity[] } = await sql<BusyEntity>`select busy.*, e.project
      from (
        select entity, max(seq) as seq from links l where entity > ${after} group by entity
        having count(*) > ${sql.lit(MOST_UNSUMMARISED)}
          and not exists (select 1 from summaries s where s.entity = l.entity)
        order by entity limit ${sql.lit(ENTITIES_A_PAGE)}
      ) busy
      left join event_changes c on c.seq = busy.seq
      left join events e on e.seq = coalesce(c.event_seq, busy.seq)
      order by entity`.execute(db);
    found.push(...rows);
    after = rows.at(-1)?.entity;
  }
  return found.sort((left, right) => right.seq - left.seq);
}

/** Summarises each busy entity that has no summary, so that no live decision has to wait for one. */
export async function buildSummaries(
  context: Context,
  report: (done: number) => void,
  countersOf: (project: string) => Promise<CountersByType> = async () => BUILT_IN_COUNTERS,
): Promise<void> {
  const { bulk, reader } = context.store;
  const entities = await unsummarised(reader, () => report(0));
  for (let done = 0; done < entities.length; report(done)) {
    const some = entities.slice(done, done + LOGS_AT_ONCE);
    const writes = await Promise.all(
      some.map(async ({ entity, project }) => {
        const counters = (await countersOf(project ?? ''))[typeOfEntity(entity) ?? 'hub'];
        return counters && summarise(context, entity, counters);
      }),
    );
    await bulk.transaction().execute(async (tx) => {
      for (const write of writes) await write?.(tx);
    });
    done += some.length;
  }
}
