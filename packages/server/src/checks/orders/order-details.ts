import type { Facts } from '../../decision/rules/fields';
import { combine, MAX_SCORE } from '../../decision/rules/score';
import type { OrderResult } from './answers';

type OrderDetails = OrderResult['details'];
type OrderPattern = OrderDetails['order_pattern'];

const atLeast = (count: number | undefined, threshold: number): boolean =>
  (count ?? 0) >= threshold;

/** From the facts, not from rule ids, so that it holds for any flow. The first that fits is given. */
const PATTERNS: [OrderPattern, (facts: Facts) => boolean | undefined][] = [
  [
    'linked_fraud',
    ({ account, device, payment, phone, address }) =>
      atLeast(account?.fraud_orders, 1) ||
      [device, payment, phone, address].some((link) => atLeast(link?.linked_frauds, 1)),
  ],
  [
    'card_testing',
    ({ account, device, payment }) =>
      atLeast(account?.payments_24h, 3) ||
      atLeast(device?.payments_24h, 5) ||
      atLeast(payment?.small_orders_1h, 6),
  ],
  [
    'account_takeover',
    ({ account }) => account?.new_device && account.new_address && atLeast(account.amount_ratio, 3),
  ],
  [
    'coupon_farming',
    ({ device, phone, payment, email }) =>
      [device?.buyers_7d, phone?.buyers_7d, payment?.buyers_30d, email?.aliases_30d].some((count) =>
        atLeast(count, 4),
      ),
  ],
  [
    'suspicious_multi_order',
    ({ account, address }) =>
      atLeast(address?.orders_24h, 3) ||
      atLeast(account?.orders_10m, 4) ||
      atLeast(account?.orders_24h, 10),
  ],
  [
    'new_account_high_value',
    ({ account, order }) =>
      account?.age_known && !atLeast(account.age_days, 7) && (order?.amount ?? 0) > 200,
  ],
];

/** Points for each doubling of a count, and for a link to confirmed fraud. */
const ADDRESS_POINTS = { orders: 25, buyers: 20, fraud: 70 };
/** Many orders from many buyers are what a parcel station is for. */
const HUB_DISCOUNT = 0.3;

function addressRisk({ address }: Facts): number {
  if (!address?.present) return 0;
  const doublings = (count = 1): number => Math.log2(count);
  const traffic = combine([
    ADDRESS_POINTS.orders * doublings(address.orders_24h),
    ADDRESS_POINTS.buyers * doublings(address.buyers_7d),
  ]);
  const fraud = address.linked_frauds ? ADDRESS_POINTS.fraud : 0;
  const expected = address.is_hub ? Math.min(MAX_SCORE, traffic) * HUB_DISCOUNT : traffic;
  return Math.round(Math.min(MAX_SCORE, combine([expected, fraud])));
}

export function orderDetailsOf(facts: Facts): OrderDetails {
  return {
    buyer_risk_score: facts.model?.score ?? 0,
    address_risk_score: addressRisk(facts),
    order_pattern: PATTERNS.find(([, fits]) => fits(facts))?.[0] ?? 'normal',
  };
}
