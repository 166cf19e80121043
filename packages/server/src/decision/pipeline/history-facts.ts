import { countIn } from '../history/counts';
import { entityIn, type EntityType } from '../history/entities';
import { hasLabel, LINK_TYPES, type LinkedFraud } from '../history/fraud-links';
import { TRAIL_TYPES, type Trail, type Trails } from '../history/trails';
import { FIELDS, GROUPS, type Facts, type Field, type GroupFacts } from '../rules/fields';
import type { TrailEntry } from '../../platform/store/journal/types';
import { DAY } from '../../lib/clock';

/** A chargeback or complaint has usually come by then. */
const SETTLING_TIME = 7 * DAY;
/** Keeps one fraud among a merchant's first orders from reading as a high share. */
const MERCHANT_PRIOR_ORDERS = 3;

const COUNT_FIELDS = GROUPS.flatMap((group) =>
  Object.values<Field>(FIELDS[group]).flatMap(({ count }) => (count ? [{ group, ...count }] : [])),
);
const COUNTS_BY_TRAIL = TRAIL_TYPES.map(
  (type) => [type, COUNT_FIELDS.filter(({ trail }) => trail === type)] as const,
);

export interface History {
  /** Without the event being decided. */
  trails: Trails;
  current: TrailEntry;
  /** Labels given later than this are not seen. */
  knownBy: number;
  /** When the account registered, if the caller says. */
  registeredAt?: number;
}

const isOrder = (entry: TrailEntry): boolean => entry.stream === 'order';
const totalOf = (orders: Trail): number =>
  orders.reduce((sum, { amount }) => sum + (amount ?? 0), 0);
const toCents = (value: number): number => Math.round(value * 100) / 100;

function addCounts(facts: Facts, { trails, current }: History): void {
  for (const [type, fields] of COUNTS_BY_TRAIL) {
    const earlier = trails[type];
    if (!earlier) continue;
    const trail = [...earlier, current];
    for (const { group, counter } of fields) {
      const count = countIn(trail, counter, current.at);
      if (count > 0) ((facts[group] ??= {}) as Record<string, number>)[counter.name] = count;
    }
  }
}

/** A sign-up attempt that follows other activity is somebody trying a name that is taken. */
function registrationTime(trail: Trail): number | undefined {
  const first = trail.reduce<TrailEntry | undefined>(
    (early, entry) => (early && early.at <= entry.at ? early : entry),
    undefined,
  );
  const signUps = trail.filter((entry) => entry.stream === 'register' && entry.at === first?.at);
  return signUps[0]?.at;
}

function isNew(type: EntityType, trail: Trail, current: TrailEntry): boolean {
  const entity = entityIn(current.entities, type);
  if (!entity) return false;
  // A login from the thief's device an hour ago does not make that device familiar.
  const familiar = trail.filter((entry) => isOrder(entry) || entry.at < current.at - DAY);
  const earlier = familiar.map((entry) => entityIn(entry.entities, type));
  return earlier.some(Boolean) && !earlier.includes(entity);
}

/** What has been confirmed about an account's orders, or left unchallenged, by `knownBy`. */
export function standingOf(trail: Trail, knownBy: number): GroupFacts<'account'> {
  const orders = trail.filter(isOrder);
  if (orders.length === 0) return {};
  const unchallenged = orders.filter((order) => !hasLabel(order, 'fraud', knownBy));
  const settled = unchallenged.filter(
    ({ at, decision }) => decision === 'pass' && at < knownBy - SETTLING_TIME,
  );
  return {
    fraud_orders: orders.length - unchallenged.length,
    legit_orders: orders.filter((order) => hasLabel(order, 'legit', knownBy)).length,
    settled_orders: settled.length,
  };
}

function spendingOf(trail: Trail, { at, amount }: TrailEntry): GroupFacts<'account'> {
  if (amount === null) return {};
  const orders = trail.filter(isOrder);
  const recent = orders.filter((order) => order.at > at - DAY);
  const average = orders.length === 0 ? 0 : totalOf(orders) / orders.length;
  return {
    past_orders: orders.length,
    average_amount: toCents(average),
    amount_ratio: average > 0 ? toCents(amount / average) : 0,
    amount_24h: toCents(totalOf(recent) + amount),
    same_amount_orders_24h: recent.filter((order) => order.amount === amount).length + 1,
  };
}

function accountFacts(
  trail: Trail,
  { current, knownBy, registeredAt }: History,
): GroupFacts<'account'> {
  const since = registeredAt ?? registrationTime(trail);
  const facts = Object.assign(standingOf(trail, knownBy), spendingOf(trail, current));
  if (since !== undefined) {
    facts.age_known = true;
    // Rounded down, so that 6.999 days is still under 7.
    facts.age_days = Math.floor((Math.max(0, current.at - since) / DAY) * 100) / 100;
  }
  if (isNew('device', trail, current)) facts.new_device = true;
  if (isNew('address', trail, current)) facts.new_address = true;
  if (isNew('payment', trail, current)) facts.new_payment = true;
  return facts;
}

function merchantFacts(
  trail: Trail,
  { trails, current, knownBy }: History,
): GroupFacts<'merchant'> {
  const merchant = entityIn(current.entities, 'merchant');
  const fromBuyer = (trails.account ?? []).filter(
    (entry) =>
      isOrder(entry) &&
      entry.at > current.at - DAY &&
      entityIn(entry.entities, 'merchant') === merchant,
  );
  const frauds = trail.filter((entry) => hasLabel(entry, 'fraud', knownBy)).length;
  return {
    buyer_orders_24h: fromBuyer.length + 1,
    fraud_share: toCents(frauds / (trail.length + MERCHANT_PRIOR_ORDERS)),
  };
}

/** Adds what the trails show to `facts`. */
export function addHistoryFacts(facts: Facts, history: History): void {
  const { account, merchant } = history.trails;
  addCounts(facts, history);
  if (account) Object.assign((facts.account ??= {}), accountFacts(account, history));
  if (merchant) Object.assign((facts.merchant ??= {}), merchantFacts(merchant, history));
}

export function addLinkedFraud(facts: Facts, linked: LinkedFraud): void {
  for (const type of LINK_TYPES) {
    if (linked[type] > 0 || facts[type]?.linked_frauds) {
      (facts[type] ??= {}).linked_frauds = linked[type];
    }
  }
}
