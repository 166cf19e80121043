/** The counters that say what is familiar, trusted or linked to fraud. Only successes build them. */
import { DAY, SECOND } from '../../lib/clock';
import { SUM_OF_AMOUNTS, type Counter } from './counter';
import { LOOKUP_SCENE, type Entry, type Figures } from './entry';
import { EXACT, ROUGH } from './timeline';
import { habitIn, hourOf } from './habits';

const YEAR = 365 * DAY;

type Definition = Omit<Counter, 'key' | 'window'> & { window?: number };

function named<Name extends string>(definitions: Record<Name, Definition>): Record<Name, Counter> {
  const entries = Object.entries<Definition>(definitions).map(([key, definition]) => [
    key,
    { key, window: YEAR, isKnowledge: definition.window === undefined, ...definition },
  ]);
  return Object.fromEntries(entries) as Record<Name, Counter>;
}

const NOVELTIES = ['newDevice', 'newAddress', 'newPayment', 'newPhone'] as const;

const succeeded = (entry: Entry): boolean => entry.succeeded && entry.scene !== LOOKUP_SCENE;
const verified = (entry: Entry): boolean => entry.verified;
/** What a stranger may have typed builds no link. */
const links = (entry: Entry): boolean => succeeded(entry) && !entry.isUnproven;
/** A held order is the account's own too, unless something in it was new to the account. */
const isOwn = (entry: Entry): boolean =>
  links(entry) || (entry.isOrder && !entry.isFraud && !NOVELTIES.some((flag) => entry.has(flag)));
const isGoodOrder = (entry: Entry): boolean => entry.isOrder && entry.succeeded;
const GOOD_ORDERS = {
  where: isGoodOrder,
  sum: (entry: Entry, isRepeat: boolean): number => Number(!isRepeat || entry.has('retried')),
  precision: ROUGH,
};
/** Fraud by the account's own holder. */
const isOwnFraud = (entry: Entry): boolean => entry.isFraud && !entry.isImpersonation;

const namesIn = ({ names }: Entry): (string | undefined)[] => names;
const belongingsIn = ({ entities, extra }: Entry): (string | undefined)[] => [
  entities.device,
  entities.phone,
  entities.payment,
  ...(entities.hub ? [] : [entities.address, extra.formerAddress]),
];

export const priceOf = ({ amount, currency = '' }: Figures): string => `${amount}${currency}`;

/** Joins a person's name and a rule's code into one value. */
export const findingOf = (name: string, code: string): string => `${name} ${code}`;

function findingsIn(entry: Entry): string[] {
  const codes = entry.event.rules.split(' ').filter(Boolean);
  return namesIn(entry).flatMap((name) => (name ? codes.map((code) => findingOf(name, code)) : []));
}

/** Of a thief's attempt, only what was new to the account is the thief's. */
export function usedByThiefIn(entry: Entry): (string | undefined)[] {
  const { device, address, payment, phone, hub } = entry.entities;
  return [
    entry.has('trustedDevice') && !entry.isUnproven ? undefined : device,
    entry.has('newAddress') && !hub ? address : undefined,
    entry.has('newPayment') ? payment : undefined,
    entry.has('newPhone') && !entry.isUnproven ? phone : undefined,
  ];
}

export const RELATIONS = named({
  // Of a device.
  names: { where: succeeded, distinct: namesIn },
  verifiedNames: { where: verified, distinct: namesIn },
  verifiedFindings: { where: verified, distinct: findingsIn },

  // Of a person: an account, or a phone or mailbox that is typed in its place.
  devices: { where: succeeded, distinct: ({ entities }) => entities.device },
  places: { where: succeeded, distinct: ({ event }) => event.place ?? undefined },
  habits: {
    where: succeeded,
    distinct: (entry) => [hourOf(entry.at), habitIn(entry, 'hardware'), habitIn(entry, 'network')],
    // A phone on mobile data is in another network every day.
    enoughValues: 100,
  },
  resetsByStrangers: {
    where: (entry) =>
      entry.scene === 'password_reset' && !entry.failed && !entry.has('knownDevice'),
    distinct: ({ entities }) => entities.device ?? '',
    window: DAY,
  },

  // Of an account or a phone.
  belongings: { where: isOwn, distinct: belongingsIn },

  // Of an account.
  addresses: { where: links, distinct: ({ entities }) => entities.address },
  verifiedBelongings: {
    where: verified,
    distinct: (entry) => [...belongingsIn(entry), entry.entities.hub && entry.entities.address],
  },
  /** When it first signed up, was first let in, and first did so beyond doubt. */
  milestones: {
    where: (entry) => entry.scene !== LOOKUP_SCENE,
    distinct: (entry) => {
      const isSignUp = entry.scene === 'register' && !entry.failed;
      if (isSignUp && entry.confirmed) return ['confirmed sign-up', 'success'];
      if (isSignUp) return entry.has('nameTaken') ? undefined : 'sign-up';
      if (entry.isOrder || entry.confirmed) return ['use', entry.succeeded ? 'success' : undefined];
      return entry.succeeded ? 'success' : undefined;
    },
  },
  pastOrders: { where: (entry) => entry.isOrder, window: YEAR },
  goodOrders: { ...GOOD_ORDERS, distinct: (entry) => entry.currency, window: YEAR },
  goodAmounts: {
    ...GOOD_ORDERS,
    distinct: (entry) => entry.currency,
    // Raising an order that has passed must not raise the buyer's usual amount.
    sum: (entry, isRepeat) =>
      GOOD_ORDERS.sum(entry, isRepeat) * Math.min(entry.sent.amount, entry.latest.amount),
    window: YEAR,
  },
  goodOrdersOfWeek: { ...GOOD_ORDERS, precision: EXACT, window: 7 * DAY },
  fraudOrders: { where: (entry) => entry.isOrder && isOwnFraud(entry) },
  fraudVisits: { where: (entry) => !entry.isOrder && isOwnFraud(entry) },
  legitOrders: {
    where: ({ isOrder, state }) => isOrder && state.label === 'legit',
    precision: ROUGH,
  },
  amountsOfDay: { where: (entry) => entry.isOrder, ...SUM_OF_AMOUNTS, window: DAY },
  ordersByMerchant: {
    where: (entry) => entry.isOrder,
    distinct: ({ entities }) => entities.merchant,
    window: DAY,
    precision: EXACT,
  },
  /** What the orders of the last moments were paid with and sent to. */
  cart: {
    where: (entry) => entry.isOrder,
    distinct: ({ entities }) => `${entities.payment} ${entities.address}`,
    window: 10 * SECOND,
    precision: EXACT,
  },

  // Of an account or a building.
  ordersByAmount: {
    where: (entry) => entry.isOrder,
    distinct: ({ sent }) => priceOf(sent),
    window: DAY,
    precision: EXACT,
  },

  // Of a device, phone, card or address.
  accounts: {
    where: (entry) => isOwn(entry) && !entry.failed,
    distinct: ({ entities }) => entities.account,
  },
  /** A failed attempt outside orders may have named a stranger's phone, so it taints the device alone. */
  fraudsters: {
    where: (entry) => isOwnFraud(entry) && (entry.isOrder || !entry.failed),
    distinct: (entry) => entry.person,
  },
  usedByThief: {
    where: (entry) => entry.isImpersonation || (entry.isFraud && entry.failed && !entry.isOrder),
    distinct: usedByThiefIn,
  },

  // Of a merchant.
  ordersOfMonth: { where: (entry) => entry.isOrder, window: 30 * DAY, precision: ROUGH },
  ordersOfThreeDays: { where: (entry) => entry.isOrder, window: 3 * DAY, precision: ROUGH },
  fraudsOfMonth: {
    where: (entry) => entry.isOrder && entry.isFraud,
    window: 30 * DAY,
    precision: ROUGH,
    isKnowledge: true,
  },

  // Of a phone, for the mobile score.
  orderTimes: {
    where: (entry) => entry.isOrder,
    distinct: ({ at }) => String(at),
    window: 30 * DAY,
    precision: EXACT,
  },
  goodDays: {
    where: isGoodOrder,
    distinct: ({ at }) => String(Math.floor(at / DAY)),
    // Its one reader, a phone's regularity index, is at its highest from 11 days on.
    enoughValues: 20,
  },
  signUpDevices: {
    where: ({ scene }) => scene === 'register',
    distinct: ({ entities }) => entities.device,
  },
  automatedSignUps: { where: ({ scene, event }) => scene === 'register' && event.bot === 1 },
});
