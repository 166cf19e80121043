/** An order is one record, however often it is sent. Its versions are its events. */
import type { ReviewedEvent } from '../../platform/store/journal/types';
import { forcedHit, type ForcedHit } from '../rules/hit';

const CONFIRMED_FRAUD = forcedHit('ORDER_CONFIRMED_FRAUD', 'reject', 100, {
  zh: '该订单已被确认为欺诈',
  en: 'This order was confirmed as fraud',
});
const REJECTED = forcedHit('ORDER_REJECTED', 'reject', 100, {
  zh: '该订单已被审核员拒绝',
  en: 'A reviewer has rejected this order',
});
const UNDER_REVIEW = forcedHit('ORDER_UNDER_REVIEW', 'review', 40, {
  zh: '该订单仍在等待审核',
  en: 'This order is still waiting for review',
});

/** The reason why an order cannot pass, whatever it is sent with now. */
export function standingHit(versions: readonly ReviewedEvent[]): ForcedHit | undefined {
  if (versions.some(({ label }) => label === 'fraud')) return CONFIRMED_FRAUD;
  // Labelling an order legit undoes a reviewer's mistake.
  if (versions.some(({ review, label }) => review === 'rejected' && label !== 'legit')) {
    return REJECTED;
  }
  const latest = versions.at(-1);
  const isCleared = latest?.label === 'legit' || latest?.outcome === 'verified';
  return latest?.review === 'pending' && !isCleared ? UNDER_REVIEW : undefined;
}
