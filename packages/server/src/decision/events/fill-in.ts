/** What decisions now keep beside an event, for the events that formats 1 and 2 stored without it. */
import { sql } from 'kysely';
import { inTurns } from '../../lib/steps';
import type { Context } from '../../platform/context/context';
import { entityIn, rangeOfType } from '../history/entities';
import { AMENDMENT_SCENE, Entry } from '../history/entry';
import { noteSpellings, spellingOf, type Spelling } from '../history/spellings';
import { requireLocks, restateOrder } from './change';
import { parseStoredEvent, selectEvents } from './read-event';

const ROWS_A_STEP = 200;

/** Lists each account's spelling, where its latest event still shows it. */
export async function noteStoredSpellings(context: Context, stop?: AbortSignal): Promise<void> {
  const { store, secrets } = context;
  const [first, last] = rangeOfType('account');
  for (let after: string | undefined = first; after !== undefined;) {
    const { rows }: { rows: { entity: string; seq: number }[] } = await sql<{
      entity: string;
      seq: number;
    }>`select entity, max(seq) as seq from links l where entity > ${after} and entity < ${last}
      and not exists (select 1 from event_changes c where c.seq = l.seq)
      group by entity order by entity limit ${sql.lit(ROWS_A_STEP)}`.execute(store.reader);
    const seqs = [0, ...rows.map(({ seq }) => seq)];
    const events = await selectEvents(store.reader).where('seq', 'in', seqs).execute();
    const spellings: [Spelling, string][] = [];
    for await (const row of inTurns(events)) {
      const { id, project, entities, detail } = parseStoredEvent(row);
      const spelling = spellingOf(secrets, project, detail.masks.account ?? '');
      // The mask of an id that is an email address or a phone number is not the id.
      if (spelling.exact === entityIn(entities, 'account')) spellings.push([spelling, id]);
    }
    await noteSpellings(context, spellings);
    stop?.throwIfAborted();
    after = rows.at(-1)?.entity;
  }
}

/** Gives the earlier versions of each amended order its latest figures. */
export async function restateAmendedOrders(
  { store, secrets, journal }: Context,
  stop?: AbortSignal,
): Promise<void> {
  for (let after: number | undefined = 0; after !== undefined;) {
    const rows: { seq: number; entities: string }[] = await store.reader
      .selectFrom('events')
      .select(['seq', 'entities'])
      .where('seq', '>', after)
      .where('scene', '=', AMENDMENT_SCENE)
      .orderBy('seq')
      .limit(ROWS_A_STEP)
      .execute();
    const orders = [...new Set(rows.flatMap(({ entities }) => entityIn(entities, 'order') ?? []))];
    if (orders.length === 0) return;
    const locks: string[] = [];
    await journal.run({
      needs: { orders, locks },
      run(ledger) {
        requireLocks(
          ledger,
          secrets,
          orders.flatMap((order) => ledger.versions(order)),
          locks,
        );
        for (const order of orders) {
          const latest = ledger.versions(order).at(-1);
          if (latest) restateOrder(ledger, secrets, order, new Entry(latest, latest).sent);
        }
      },
    });
    stop?.throwIfAborted();
    after = rows.at(-1)?.seq;
  }
}
