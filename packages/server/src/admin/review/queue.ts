import type { Context } from '../../platform/context/context';
import type { Database, Store } from '../../platform/store/store';
import type { EventRow, ReviewRow, ReviewState } from '../../platform/store/tables';
import { CLOCK_SLACK } from '../../lib/clock';
import { idFloor, timeOfId } from '../../lib/ids';
import { orderOf } from './claims';

/** The desk reads this many orders: the oldest that are waiting, or the newest that were decided. */
export const MAX_ORDERS = 10_000;
const ORDERS_A_QUERY = 500;

export type Order = Pick<
  EventRow,
  'id' | 'at' | 'seq' | 'score' | 'amount' | 'extra' | 'entities' | 'label'
> &
  Pick<ReviewRow, 'reviewer' | 'decided_at'>;

/** The `seq` of each order's latest version. An order's log also holds its labels and outcomes. */
async function latestVersions(db: Database, orders: string[]): Promise<Map<string, number>> {
  const rows = await db
    .selectFrom('links')
    .leftJoin('event_changes', 'event_changes.seq', 'links.seq')
    .select((row) => ['entity', row.fn.max('links.seq').as('latest')])
    .where('entity', 'in', orders)
    .where('event_changes.seq', 'is', null)
    .groupBy('entity')
    .execute();
  return new Map(rows.map(({ entity, latest }) => [entity, Number(latest)]));
}

/** An order that was sent again with changes was judged afresh, so its old review is void. */
async function dropSuperseded({ store }: Context, waiting: Order[]): Promise<Order[]> {
  const standing: Order[] = [];
  for (let start = 0; start < waiting.length; start += ORDERS_A_QUERY) {
    const batch = waiting.slice(start, start + ORDERS_A_QUERY);
    const latest = await latestVersions(store.reader, batch.map(orderOf));
    const isVoid = (order: Order): boolean => (latest.get(orderOf(order)) ?? 0) > order.seq;
    standing.push(...batch.filter((order) => !isVoid(order)));
    const voided = batch.filter(isVoid).map(({ id }) => id);
    if (voided.length === 0) continue;
    await store.db
      .deleteFrom('reviews')
      .where('event_id', 'in', voided)
      .where('state', '=', 'pending')
      .execute();
  }
  return standing;
}

/** Oldest first. */
export async function readOrders(
  context: Context,
  project: string,
  state: ReviewState,
): Promise<Order[]> {
  const orders = await context.store.reader
    .selectFrom('reviews')
    .innerJoin('events', 'events.id', 'reviews.event_id')
    .select([
      'events.id',
      'seq',
      'at',
      'score',
      'amount',
      'extra',
      'entities',
      'label',
      'reviewer',
      'decided_at',
    ])
    .where('reviews.project', '=', project)
    .where('state', '=', state)
    .orderBy('event_id', state === 'pending' ? 'asc' : 'desc')
    .limit(MAX_ORDERS)
    .execute();
  return state === 'pending' ? dropSuperseded(context, orders) : orders.reverse();
}

export interface Queue {
  length: number;
  oldest_at: number | null;
}

export async function readQueue(context: Context, project: string): Promise<Queue> {
  // First, since it also deletes the void reviews that the count would include.
  const [oldest] = await readOrders(context, project, 'pending');
  const { total } = await context.store.reader
    .selectFrom('reviews')
    .select((row) => row.fn.countAll().as('total'))
    .where('project', '=', project)
    .where('state', '=', 'pending')
    .executeTakeFirstOrThrow();
  return { length: Number(total), oldest_at: oldest ? timeOfId(oldest.id) : null };
}

/** A reviewer, and the shop's webhook, need an order's id and facts however long it has waited. */
export async function keepDetailsOfWaitingOrders({ db }: Store, cutoff: number): Promise<void> {
  await db
    .updateTable('reviews')
    .set((outer) => ({
      detail: outer
        .selectFrom('events')
        .innerJoin('event_details', 'event_details.seq', 'events.seq')
        .select('event_details.detail')
        .whereRef('events.id', '=', 'reviews.event_id'),
    }))
    .where('project', 'in', db.selectFrom('projects').select('id'))
    .where('state', '=', 'pending')
    .where('event_id', '<', idFloor(cutoff + CLOCK_SLACK))
    .where('detail', 'is', null)
    .execute();
}
