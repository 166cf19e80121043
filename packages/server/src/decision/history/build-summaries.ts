import { sql } from 'kysely';
import type { Context } from '../../platform/context/context';
import { BUILT_IN_COUNTERS } from './built-in-counters';
import { typeOfEntity } from './entities';
import { Replica } from './replica';

/** An entity with fewer records is summarised by its next decision, at no cost to speak of. */
const FEWEST_RECORDS = 100;
const ENTITIES_A_STEP = 100;

/** Summarises each busy entity that has no summary, so that no live decision has to wait for one. */
export async function buildSummaries(
  { store, clock }: Context,
  report: (done: number) => void,
): Promise<void> {
  let done = 0;
  for (let after: string | undefined = ''; after !== undefined;) {
    const { rows }: { rows: { entity: string }[] } = await sql<{
      entity: string;
    }>`select entity from links
      where entity > ${after} group by entity having count(*) >= ${sql.lit(FEWEST_RECORDS)}
      order by entity limit ${sql.lit(ENTITIES_A_STEP)}`.execute(store.bulk);
    for (const { entity } of rows) {
      const counters = BUILT_IN_COUNTERS[typeOfEntity(entity) ?? 'hub'];
      const saved = store.bulk
        .selectFrom('summaries')
        .select('entity')
        .where('entity', '=', entity);
      if (!counters || (await saved.executeTakeFirst())) continue;

      const replica = Replica.toSummarise(entity, counters, clock());
      await replica.catchUp(store.journalBackend, clock());
      const row = replica.save(counters, clock());
      if (row) {
        await store.bulk
          .insertInto('summaries')
          .values(row)
          .onConflict((other) => other.doNothing())
          .execute();
      }
      report((done += 1));
    }
    after = rows.at(-1)?.entity;
  }
}
