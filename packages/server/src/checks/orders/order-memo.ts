import { entityOf } from '../../decision/history/entities';
import type { Database } from '../../platform/store/store';
import type { Secrets } from '../../lib/secrets';

/** What is kept under an order's id. The two events differ once it was sent again with changes. */
export interface OrderMemo {
  /** The event that counts in history and carries the label. */
  counted: string;
  /** The event that holds the current result. */
  latest: string;
  /** Of the order as last sent. */
  digest: string;
}

export function orderMemoKey(secrets: Secrets, project: string, orderId: string): string {
  return memoKeyOfOrder(entityOf(secrets, project, 'order', orderId));
}

export function memoKeyOfOrder(orderEntity: string): string {
  return `order:${orderEntity}`;
}

export async function readMemo<Value>(db: Database, key: string): Promise<Value | undefined> {
  const row = await db
    .selectFrom('memos')
    .select('value')
    .where('key', '=', key)
    .executeTakeFirst();
  return row && (JSON.parse(row.value) as Value);
}
