import type { Context } from '../../platform/context/context';
import { entityIn } from '../../decision/history/entities';
import { readEvents, summarise, type EventSummary } from '../search/summary';
import type { Database } from '../../platform/store/store';
import type { EventRow } from '../../platform/store/tables';
import { cursorInput, PAGE_SIZE, pageOf, type Page } from '../../lib/page';
import { object, oneOf, optional, parseInput } from '../../lib/schema';
import { readViewers } from './claims';

export const stateInput = optional(oneOf(['pending', 'approved', 'rejected']));

const queueSchema = object({ state: stateInput, cursor: cursorInput });

export interface QueuedOrder extends EventSummary {
  /** Who has the order open just now. */
  claimed_by: string | null;
}

export async function queueLength(db: Database, project: string): Promise<number> {
  const { total } = await db
    .selectFrom('reviews')
    .select((row) => row.fn.countAll().as('total'))
    .where('project', '=', project)
    .where('state', '=', 'pending')
    .executeTakeFirstOrThrow();
  return Number(total);
}

const ORDERS_A_QUERY = 500;

type Version = Pick<EventRow, 'id' | 'seq' | 'entities'>;

const orderOf = ({ entities }: Version): string => entityIn(entities, 'order') ?? '';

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
export async function dropSuperseded<Order extends Version>(
  { store }: Context,
  waiting: Order[],
): Promise<Order[]> {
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

/** Order by order, not grouped into cases. Waiting ones come oldest first, decided ones newest. */
export async function readQueue(
  context: Context,
  project: string,
  input: unknown,
): Promise<Page<QueuedOrder>> {
  const { state = 'pending', cursor } = parseInput(queueSchema, input);
  const { reader } = context.store;
  const isWaiting = state === 'pending';
  let query = reader
    .selectFrom('reviews')
    .select('event_id')
    .where('project', '=', project)
    .where('state', '=', state);
  if (cursor) query = query.where('event_id', isWaiting ? '>' : '<', cursor);
  const rows = await query
    .orderBy('event_id', isWaiting ? 'asc' : 'desc')
    .limit(PAGE_SIZE + 1)
    .execute();
  const { items: ids, next } = pageOf(
    rows.map((row) => row.event_id),
    (id) => id,
  );

  const events = await readEvents(reader, ids);
  const summaries = await summarise(
    reader,
    isWaiting ? await dropSuperseded(context, events) : events,
  );
  const viewers = await readViewers(context);
  return {
    items: summaries.map((event) => ({
      ...event,
      claimed_by: viewers.get(event.id) ?? null,
    })),
    next,
  };
}
