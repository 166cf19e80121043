import type { DeliveryRow } from '../../platform/store/console-tables';
import type { Database } from '../../platform/store/store';
import { RiskgateError } from '../../lib/errors';
import { newId } from '../../lib/ids';
import { cursorInput, PAGE_SIZE, pageOf, type Page } from '../../lib/page';
import { object, parseInput } from '../../lib/schema';
import { findWebhook } from './webhook';

const pageSchema = object({ cursor: cursorInput });

export interface Message {
  project: string;
  type: 'review.decided' | 'attack.started' | 'attack.ended' | 'test';
  eventId?: string;
  data: object;
}

/** Call it in the transaction that saves the change that it reports. Returns false if the project has no webhook. */
export async function enqueue(
  db: Database,
  now: number,
  { project, type, eventId, data }: Message,
): Promise<boolean> {
  if (!(await findWebhook(db, project))) return false;
  const id = newId(now);
  const row: DeliveryRow = {
    id,
    project,
    event_id: eventId ?? null,
    body: JSON.stringify({ id, type, project, created_at: new Date(now).toISOString(), data }),
    state: 'pending',
    attempts: 0,
    due_at: now,
    last_result: '',
    created_at: now,
  };
  await db.insertInto('deliveries').values(row).execute();
  return true;
}

export interface Delivery extends Omit<DeliveryRow, 'body'> {
  type: Message['type'];
  /** Null unless it reports a review. */
  order_id: string | null;
}

/** Newest first. */
export async function readDeliveries(
  db: Database,
  project: string,
  input: unknown,
): Promise<Page<Delivery>> {
  const { cursor } = parseInput(pageSchema, input);
  let query = db.selectFrom('deliveries').selectAll().where('project', '=', project);
  if (cursor) query = query.where('id', '<', cursor);
  const rows = await query
    .orderBy('id', 'desc')
    .limit(PAGE_SIZE + 1)
    .execute();
  const deliveries = rows.map(({ body, ...row }) => {
    const { type, data } = JSON.parse(body) as Message & { data: { order_id?: string } };
    return { ...row, type, order_id: data.order_id ?? null };
  });
  return pageOf(deliveries, ({ id }) => id);
}

/** Makes a message due now, even if it was delivered or given up. */
export async function sendAgain(
  db: Database,
  now: number,
  project: string,
  id: string,
): Promise<void> {
  const { numUpdatedRows } = await db
    .updateTable('deliveries')
    .set({ state: 'pending', due_at: now })
    .where('id', '=', id)
    .where('project', '=', project)
    .executeTakeFirstOrThrow();
  if (numUpdatedRows === 0n) throw new RiskgateError('not_found', 'There is no such delivery');
}
