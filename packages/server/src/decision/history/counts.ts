import type { Bilingual } from '@riskgate/shared';
import type { TrailEntry } from '../../platform/store/journal/types';
import { DAY, HOUR, MINUTE } from '../../lib/clock';
import { entityIn, type EntityType } from './entities';
import type { Trail } from './trails';

/** The scene of an event that only asked a question. It is listed and erased, but never counted. */
export const LOOKUP_SCENE = 'lookup';

/** Orders up to this amount are of the size that card testers use. */
const SMALL_AMOUNT = 10;

interface Measure extends Bilingual {
  /** Which events count. */
  where(entry: TrailEntry): boolean;
  /** If given, the count is of its different values and not of events. */
  distinct?(entry: TrailEntry): string | undefined;
}

const any = (entry: TrailEntry): boolean => entry.scene !== LOOKUP_SCENE;
const isOrder = (entry: TrailEntry): boolean => entry.stream === 'order';
const inScene = (scene: string) => (entry: TrailEntry) => entry.scene === scene;
const of = (type: EntityType) => (entry: TrailEntry) => entityIn(entry.entities, type);

/** At sign-up a site often has no account id yet, and the phone or the mailbox stands in. */
export function personIn({ entities }: TrailEntry): string | undefined {
  return (
    entityIn(entities, 'account') ?? entityIn(entities, 'phone') ?? entityIn(entities, 'mailbox')
  );
}

const MEASURES = {
  actions: { zh: '操作次数', en: 'actions', where: any },
  orders: { zh: '订单数', en: 'orders', where: isOrder },
  small_orders: {
    zh: `不超过${SMALL_AMOUNT}元的订单数`,
    en: `orders of at most ${SMALL_AMOUNT}`,
    where: (entry) => isOrder(entry) && (entry.amount ?? 0) <= SMALL_AMOUNT,
  },
  registrations: { zh: '注册次数', en: 'sign-ups', where: inScene('register') },
  logins: { zh: '登录次数', en: 'logins', where: inScene('login') },
  coupons: { zh: '领券次数', en: 'coupon claims', where: inScene('coupon') },
  bots: { zh: '被判定为自动化的次数', en: 'automated visits', where: (entry) => entry.bot },
  accounts: { zh: '账号数', en: 'accounts', where: any, distinct: of('account') },
  buyers: {
    zh: '下单账号数',
    en: 'accounts that ordered',
    where: isOrder,
    distinct: of('account'),
  },
  people: {
    zh: '身份数（账号、手机号或邮箱）',
    en: 'identities (account, phone or mailbox)',
    where: any,
    distinct: personIn,
  },
  registrants: {
    zh: '注册的身份数',
    en: 'identities signing up',
    where: inScene('register'),
    distinct: personIn,
  },
  claimants: {
    zh: '领券的身份数',
    en: 'identities claiming coupons',
    where: inScene('coupon'),
    distinct: personIn,
  },
  new_phones: {
    zh: '注册的手机号数',
    en: 'phones signing up',
    where: inScene('register'),
    distinct: of('phone'),
  },
  devices: { zh: '设备数', en: 'devices', where: any, distinct: of('device') },
  phones: { zh: '手机号数', en: 'phones', where: any, distinct: of('phone') },
  aliases: { zh: '别名数', en: 'aliases', where: any, distinct: of('alias') },
  ips: { zh: 'IP数', en: 'IP addresses', where: any, distinct: of('ip') },
  addresses: {
    zh: '收货地址数',
    en: 'shipping addresses',
    where: isOrder,
    distinct: of('address'),
  },
  payments: { zh: '支付方式数', en: 'cards or wallets', where: isOrder, distinct: of('payment') },
  merchants: { zh: '商户数', en: 'merchants', where: isOrder, distinct: of('merchant') },
} satisfies Record<string, Measure>;

const WINDOWS = {
  '10m': { length: 10 * MINUTE, zh: '10分钟', en: '10 minutes' },
  '1h': { length: HOUR, zh: '1小时', en: 'an hour' },
  '24h': { length: DAY, zh: '24小时', en: '24 hours' },
  '7d': { length: 7 * DAY, zh: '7天', en: '7 days' },
  '30d': { length: 30 * DAY, zh: '30天', en: '30 days' },
};

/** A measure over a sliding window, such as `orders_24h`. */
export type CountName = `${keyof typeof MEASURES}_${keyof typeof WINDOWS}`;

export interface Counter<Name extends CountName = CountName> {
  name: Name;
  measure: Measure;
  window: Bilingual & { length: number };
}

export function counter<Name extends CountName>(name: Name): Counter<Name> {
  const split = name.lastIndexOf('_');
  const measure = MEASURES[name.slice(0, split) as keyof typeof MEASURES];
  return { name, measure, window: WINDOWS[name.slice(split + 1) as keyof typeof WINDOWS] };
}

/** Counts in the window that ends at `at`. */
export function countIn(trail: Trail, { measure, window }: Counter, at: number): number {
  const since = at - window.length;
  let events = 0;
  let first: string | undefined;
  let others: Set<string> | undefined;
  for (const entry of trail) {
    if (entry.at <= since || !measure.where(entry)) continue;
    events += 1;
    const value = measure.distinct?.(entry);
    // Most trails hold one value, and then need no set.
    first ??= value;
    if (value !== undefined && value !== first) (others ??= new Set()).add(value);
  }
  if (!measure.distinct) return events;
  return first === undefined ? 0 : 1 + (others?.size ?? 0);
}
