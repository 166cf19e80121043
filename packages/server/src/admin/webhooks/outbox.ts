import type { DeliveryRow } from '../../platform/store/console-tables';
import type { Database } from '../../platform/store/store';
import { newId } from '../../lib/ids';
import { cursorInput, PAGE_SIZE, pageOf, type Page } from '../../lib/page';
import { object, parseInput } from '../../lib/schema';
import type { Message } from './message';
import { eventsOf, noWebhook, webhooksOf } from './webhook';

const pageSchema = object({ cursor: cursorInput });

/**
 * Queues a message for each webhook that wants it, or for the one named. Call it in the transaction
 * that saves the change that it reports. Returns false if there is none.
 */
export async function enqueue(
  db: Database,
  now: number,
  { project, type, eventId, data }: Message,
  webhookId?: string,
): Promise<boolean> {
  const receivers = (await webhooksOf(db, project)).filter((webhook) => {
    const isWanted = type === 'test' || eventsOf(webhook).includes(type);
    return webhook.enabled && isWanted && webhook.id === (webhookId ?? webhook.id);
  });
  const rows = receivers.map((webhook): DeliveryRow => {
    const id = newId(now);
    return {
      id,
      project,
      webhook_id: webhook.id,
      event_id: eventId ?? null,
      body: JSON.stringify({ id, type, project, created_at: new Date(now).toISOString(), data }),
      state: 'pending',
      attempts: 0,
      due_at: now,
      last_result: '',
      created_at: now,
    };
  });
  if (rows.length > 0) await db.insertInto('deliveries').values(rows).execute();
  return rows.length > 0;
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

/** Makes a message due now, even if it was delivered or given up. Its webhook must be on. */
export async function sendAgain(
  db: Database,
  now: number,
  project: string,
  id: string,
): Promise<void> {
  const { numUpdatedRows } = await db
    .updateTable('deliveries')
    .set({ state: 'pending', due_at: now, last_result: '' })
    .where('id', '=', id)
    .where('project', '=', project)
    .where('webhook_id', 'in', db.selectFrom('webhooks').select('id').where('enabled', '=', 1))
    .executeTakeFirstOrThrow();
  if (numUpdatedRows === 0n) throw noWebhook();
}
