import type { Context } from '../../platform/context/context';
import { readEvent } from '../../decision/events/read-event';
import { receiptMemo, type KeptReceipt } from '../../decision/pipeline/receipts';
import type { Database } from '../../platform/store/store';
import type { ReviewState } from '../../platform/store/tables';
import { RiskgateError } from '../../lib/errors';
import { cleanText } from '../../lib/schema';
import type { OrderDecision, StoredOrderResult } from './answers';
import { orderMemoKey, readMemo, type OrderMemo } from './order-memo';
import { toOrderResult } from './order-result';

const REVIEWED: Partial<Record<ReviewState, OrderDecision>> = {
  approved: 'PASS',
  rejected: 'REJECT',
};

/** The stored result of an order's event, with its review state. */
export async function storedOrderResult(
  db: Database,
  project: string,
  eventId: string,
): Promise<StoredOrderResult> {
  const event = await readEvent(db, project, eventId);
  const result = toOrderResult(event);
  const review = await db
    .selectFrom('reviews')
    .selectAll()
    .where('event_id', '=', eventId)
    .executeTakeFirst();
  return {
    ...result,
    request_id: event.detail.request_id ?? null,
    created_at: new Date(event.at).toISOString(),
    review: review
      ? {
          status: review.state,
          reviewer: review.reviewer,
          note: review.note,
          decided_at: review.decided_at === null ? null : new Date(review.decided_at).toISOString(),
        }
      : null,
    final_decision: (review && REVIEWED[review.state]) ?? result.decision,
    label: event.label,
  };
}

/** The events of an order id, or else of a request id. A batch's request id has several. */
export async function orderEventIds(
  { store, secrets }: Context,
  project: string,
  id: string,
): Promise<string[]> {
  const order = await readMemo<OrderMemo>(
    store.lookup,
    orderMemoKey(secrets, project, cleanText(id)),
  );
  if (order) return [order.latest];
  const receipt = await readMemo<KeptReceipt<string[]>>(
    store.lookup,
    receiptMemo(secrets, project, 'order', cleanText(id)),
  );
  return receipt?.outcome ?? [];
}

export async function findOrderResult(
  context: Context,
  project: string,
  id: string,
): Promise<StoredOrderResult | { results: StoredOrderResult[] }> {
  const results: StoredOrderResult[] = [];
  for (const eventId of await orderEventIds(context, project, id)) {
    results.push(await storedOrderResult(context.store.lookup, project, eventId));
  }
  if (results.length > 1) return { results };
  if (!results[0]) throw new RiskgateError('not_found', 'No order has that order_id or request_id');
  return results[0];
}
