import type { CaseSummary, EventSummary } from '../api/types';
import { count, NONE, plural } from '../i18n/format';
import { t } from '../i18n/language';

type Sized = Pick<CaseSummary, 'accounts' | 'event_ids'>;

export const orderCount = (orders: number): string =>
  t(`${count(orders)} 笔订单`, plural(orders, 'order'));

export const caseCount = (cases: number): string =>
  t(`${count(cases)} 个案件`, plural(cases, 'case'));

/** A case is named after its order, or its one account, or else by the size of the ring. */
export function nameOfCase(
  { accounts, event_ids }: Sized,
  order: EventSummary | undefined,
): string {
  if (accounts > 1) return t(`${count(accounts)} 个关联账号`, `${count(accounts)} linked accounts`);
  return (event_ids.length > 1 ? order?.masks.account : order?.masks.order) ?? NONE;
}
