/**
 * Moves the events of a format 1 store into the present log, and builds their summaries. Each step
 * is committed with the place that it reached, so after a kill it goes on from there.
 */
import { sql } from 'kysely';
import type { Context } from '../../platform/context/context';
import type { EventRow } from '../../platform/store/event-tables';
import { Journal } from '../../platform/store/journal/journal';
import type { Ledger } from '../../platform/store/journal/types';
import type { Database } from '../../platform/store/store';
import { entityIn, entityOf, packEntities, unpackEntities } from '../history/entities';
import { FLAGS } from '../history/entry';
import { packPlace, placeOf } from '../history/places';
import { addedEntities } from '../history/amendment';
import { buildSummaries } from '../history/stored-summaries';
import { changeState } from './change';
import { encodeDetail } from './encoding';
import { linksOf, packExtra, type EventDetail } from './record';

const EVENTS_A_STEP = 500;
const MEMOS_A_STEP = 5000;
/** The id of the last event that was converted. */
const CURSOR = 'conversion:cursor';

export interface UpgradeProgress {
  step: 'events' | 'summaries';
  done: number;
  total: number | undefined;
}

type OldEvent = Pick<
  EventRow,
  | 'id'
  | 'project'
  | 'at'
  | 'api'
  | 'scene'
  | 'stream'
  | 'decision'
  | 'score'
  | 'bot'
  | 'amount'
  | 'entities'
  | 'rules'
  | 'label'
  | 'labelled_at'
> & { detail: string | null };

/** Format 1 kept an order's digest and its latest event under this key. */
const orderKey = (order: string): string => `order:${order}`;

function convert(ledger: Ledger, { secrets }: Context, old: OldEvent): void {
  const { detail: json, label, labelled_at, ...columns } = old;
  const detail = JSON.parse(json ?? '{"facts":{},"masks":{},"hits":[]}') as EventDetail;
  const { account, email, ip = {} } = detail.facts;
  const entities = unpackEntities(old.entities);
  if (old.stream !== 'register') entities.block = undefined;
  if (entities.mailbox && email?.domain) {
    entities.domain = entityOf(secrets, old.project, 'domain', email.domain);
  }

  const { order } = entities;
  const stored = Object.values(entities);
  const kept = JSON.parse((order && ledger.value(orderKey(order))) ?? '{}') as {
    latest?: string;
    digest?: string;
  };
  const added = order ? addedEntities(ledger.versions(order), stored) : undefined;
  const place = placeOf({ ...ip, isRelay: ip.is_relay }, detail.masks.ip?.includes(':') ?? false);
  const isEstablished = account?.age_known
    ? (account.age_days ?? 0) >= 7
    : Boolean(account?.settled_orders);
  const row = {
    ...columns,
    entities: packEntities(stored),
    flags: isEstablished ? FLAGS.establishedAccount : 0,
    traits: null,
    place: place ? packPlace(place) : null,
    extra: packExtra({ digest: kept.latest === old.id ? kept.digest : undefined, added }),
  };
  const links = linksOf(secrets, row);
  // Its review, if it has one, is already there.
  const event = ledger.record({
    row,
    detail: encodeDetail(detail),
    links,
    order,
    needsReview: false,
  });
  changeState(ledger, secrets, event, { label, labelled_at });
}

async function readStep(db: Database): Promise<OldEvent[]> {
  const { rows } = await sql<OldEvent>`select e.*,
      (select detail from unconverted_details d where d.event_id = e.id) as detail
    from unconverted_events e order by id limit ${sql.lit(EVENTS_A_STEP)}`.execute(db);
  return rows;
}

async function convertEvents(
  context: Context,
  report: (progress: UpgradeProgress) => void,
): Promise<void> {
  const db = context.store.bulk;
  // With its clock at zero, each event's place in the log follows from the time in its id.
  const journal = new Journal(context.store.journalBackend, () => 0);
  const counted = await sql<{
    total: number;
  }>`select count(*) as total from unconverted_events`.execute(db);
  const total = counted.rows[0]?.total;
  let done = 0;

  for (let events = await readStep(db); events.length > 0; events = await readStep(db)) {
    const last = events.at(-1)?.id ?? '';
    const orders = events.flatMap(({ entities }) => entityIn(entities, 'order') ?? []);
    await journal.run({
      // The cursor's lock makes instances that start together take turns.
      needs: { orders, storeKeys: [CURSOR, ...orders.map(orderKey)] },
      run(ledger) {
        const reached = ledger.value(CURSOR) ?? '';
        for (const event of events) if (event.id > reached) convert(ledger, context, event);
        if (last > reached) {
          ledger.setValue({ key: CURSOR, value: last, owner: null, expires_at: null });
        }
      },
    });
    // Step by step, so that the space is used again and the store does not double.
    await db.transaction().execute(async (tx) => {
      await sql`delete from unconverted_events where id <= ${last}`.execute(tx);
      await sql`delete from unconverted_details where event_id <= ${last}`.execute(tx);
    });
    done += events.length;
    report({ step: 'events', done, total });
  }
}

async function deleteOrderValues(db: Database): Promise<void> {
  const some = db
    .selectFrom('memos')
    .select('key')
    .where('key', '>', 'order:')
    .where('key', '<', 'order;')
    .limit(MEMOS_A_STEP);
  for (let deleted = 1n; deleted > 0n;) {
    deleted = (await db.deleteFrom('memos').where('key', 'in', some).executeTakeFirstOrThrow())
      .numDeletedRows;
  }
}

/** Does nothing unless migration 3 has left events to convert. Nothing may be decided before it. */
export async function convertOldEvents(
  context: Context,
  report: (progress: UpgradeProgress) => void,
): Promise<void> {
  const db = context.store.bulk;
  const isDue = await db
    .selectFrom('meta')
    .select('value')
    .where('name', '=', 'converting')
    .executeTakeFirst();
  if (!isDue) return;

  await convertEvents(context, report);
  await deleteOrderValues(db);
  await buildSummaries(context, (done) => report({ step: 'summaries', done, total: undefined }));
  await db.deleteFrom('meta').where('name', '=', 'converting').execute();
}
