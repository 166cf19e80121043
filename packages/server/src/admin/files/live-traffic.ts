import { sql } from 'kysely';
import { FLAGS } from '../../decision/history/entry';
import { noteVisitor } from '../../lib/steps';
import type { Database } from '../../platform/store/store';

/**
 * An import from the command line shares the store with a server that it cannot see. Returns a
 * function that notes a visitor if any instance has decided one since its last call.
 */
export async function watchLiveTraffic(db: Database): Promise<() => Promise<void>> {
  const latest = db.selectFrom('events').select(sql<number | null>`max(seq)`.as('seq'));
  let seen = (await latest.executeTakeFirstOrThrow()).seq ?? 0;
  return async () => {
    const { seq, live } = await latest
      .select(
        sql<number>`count(case when flags & ${sql.lit(FLAGS.imported)} = 0 then 1 end)`.as('live'),
      )
      .where('seq', '>', seen)
      .executeTakeFirstOrThrow();
    seen = seq ?? seen;
    if (Number(live) > 0) noteVisitor();
  };
}
