import { sql } from 'kysely';
import { setTimeout as sleep } from 'node:timers/promises';
import { FLAGS } from '../../decision/history/entry';
import type { Database } from '../../platform/store/store';

/** While visitors are being decided, an import has the store for a quarter of the time. */
const REST_FACTOR = 3;

/** Returns a function to call after each batch. It rests if any instance decided meanwhile. */
export async function yieldingToLiveTraffic(db: Database): Promise<() => Promise<void>> {
  const latest = db.selectFrom('events').select(sql<number | null>`max(seq)`.as('seq'));
  let seen = (await latest.executeTakeFirstOrThrow()).seq ?? 0;
  let batchStart = performance.now();
  return async () => {
    const { seq, live } = await latest
      .select(
        sql<number>`count(case when flags & ${sql.lit(FLAGS.imported)} = 0 then 1 end)`.as('live'),
      )
      .where('seq', '>', seen)
      .executeTakeFirstOrThrow();
    seen = seq ?? seen;
    if (Number(live) > 0) await sleep(REST_FACTOR * (performance.now() - batchStart));
    batchStart = performance.now();
  };
}
