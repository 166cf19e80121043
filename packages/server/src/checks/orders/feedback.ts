import type { Context } from '../../platform/context/context';
import type { Models } from '../../decision/model/models';
import type { Database } from '../../platform/store/store';
import type { Label } from '../../platform/store/tables';
import { readDatetime } from '../../lib/datetime';
import { RiskgateError } from '../../lib/errors';
import { parseInput } from '../../lib/schema';
import type { Feedback } from './answers';
import { orderMemoKey, readMemo, type OrderMemo } from './order-memo';
import { feedbackSchema } from './schemas';

/**
 * Replaces the label of the order under `memoKey`, and says whether there is one. It can run in a
 * transaction; call `models.labelsChanged` afterwards.
 */
export async function labelOrder(
  db: Database,
  memoKey: string,
  label: Label,
  at: number,
): Promise<boolean> {
  const order = await readMemo<OrderMemo>(db, memoKey);
  if (!order) return false;
  await db
    .updateTable('events')
    .set({ label, labelled_at: at })
    .where('id', 'in', [order.counted, order.latest])
    .execute();
  return true;
}

export async function giveFeedback(
  context: Context & { models: Models },
  project: string,
  input: unknown,
): Promise<Feedback> {
  const { models } = context;
  const { order_id, label, at } = parseInput(feedbackSchema, input);
  const knownAt =
    at === undefined ? context.clock() : readDatetime(at, context.settings.timeZone, 'at');
  const found = await labelOrder(
    context.store.db,
    orderMemoKey(context.secrets, project, order_id),
    label,
    knownAt,
  );
  if (!found) {
    throw new RiskgateError('not_found', 'No order has that order_id', { field: 'order_id' });
  }
  models.labelsChanged(project);
  return { order_id, label, at: new Date(knownAt).toISOString() };
}
