import type { Bilingual } from '@riskgate/shared';
import { counter, type Counter, type CountName } from '../history/counts';
import { TRAILS, type TrailType } from '../history/trails';

interface ValueTypes {
  bool: boolean;
  int: number;
  double: number;
  string: string;
  'list<string>': string[];
}

export interface Field<Type extends keyof ValueTypes = keyof ValueTypes> extends Bilingual {
  type: Type;
  /** For a window count: the trail that it is taken from, and how. */
  count?: { trail: TrailType; counter: Counter; limit: number };
}

const typed =
  <Type extends keyof ValueTypes>(type: Type) =>
  (zh: string, en: string): Field<Type> => ({ type, zh, en });
const bool = typed('bool');
const int = typed('int');
const double = typed('double');
const string = typed('string');
const list = typed('list<string>');

function counts<Name extends CountName>(
  trail: TrailType,
  owner: Bilingual,
  names: Name[],
): Record<Name, Field<'int'>> {
  const entries = names.map((name) => {
    const count = { trail, counter: counter(name), limit: TRAILS[trail].limit };
    const { measure, window } = count.counter;
    const zh = `${owner.zh}${window.zh}内的${measure.zh}（含本次）`;
    const en = `${owner.en}: ${measure.en} in ${window.en}, counting this event`;
    return [name, { ...int(zh, en), count }];
  });
  return Object.fromEntries(entries) as Record<Name, Field<'int'>>;
}

const present = bool('请求中是否提供', 'Whether the request has one');
const linkedFrauds = int(
  '经此关联的已确认欺诈账号数（不含公共节点）',
  'Other accounts with confirmed fraud linked this way, hubs aside',
);

/** Everything that a rule can read. A field that is unknown reads as false, zero or empty. */
export const FIELDS = {
  event: {
    scene: string('场景', 'The scene'),
    hour: int('当地时间的小时（0–23）', 'The local hour, 0–23'),
  },
  order: {
    amount: double('订单金额', 'The amount'),
    item_count: int('商品件数', 'The number of items'),
    platform: string('下单平台', 'The platform'),
    payment_method: string('支付渠道', 'The payment method'),
  },
  account: {
    present,
    age_known: bool('是否知道注册时间', 'Whether the registration time is known'),
    age_days: double('注册至今的天数', 'Days since registration'),
    past_orders: int('一年内的历史订单数', 'Earlier orders, within a year'),
    settled_orders: int(
      '7天前且未被标记欺诈的订单数',
      'Orders over 7 days old and not labelled fraud',
    ),
    average_amount: double('历史订单的平均金额', 'The mean amount of earlier orders'),
    amount_ratio: double('本单金额是历史平均的几倍', 'This amount as a multiple of that mean'),
    amount_24h: double(
      '24小时内的订单总额（含本单）',
      'The total ordered in 24 hours, with this order',
    ),
    same_amount_orders_24h: int(
      '24小时内金额相同的订单数（含本单）',
      'Orders of this very amount in 24 hours, with this one',
    ),
    new_device: bool('此前用过其他设备，未用过本设备', 'Has used other devices and never this one'),
    new_address: bool(
      '此前用过其他地址，未用过本地址',
      'Has used other addresses and never this one',
    ),
    new_payment: bool(
      '此前用过其他支付方式，未用过本支付方式',
      'Has used other cards or wallets and never this one',
    ),
    fraud_orders: int('被确认为欺诈的订单数', 'Orders confirmed as fraud'),
    legit_orders: int('被确认为正常的订单数', 'Orders confirmed as legitimate'),
    ...counts('account', { zh: '该账号', en: 'This account' }, [
      'orders_10m',
      'orders_1h',
      'orders_24h',
      'orders_7d',
      'small_orders_1h',
      'payments_24h',
      'payments_30d',
      'addresses_7d',
      'merchants_24h',
      'devices_24h',
      'ips_1h',
      'logins_10m',
      'coupons_24h',
    ]),
  },
  device: {
    present,
    linked_frauds: linkedFrauds,
    ...counts('device', { zh: '该设备', en: 'This device' }, [
      'people_24h',
      'people_30d',
      'claimants_24h',
      'buyers_7d',
      'orders_1h',
      'payments_24h',
      'coupons_24h',
      'bots_7d',
    ]),
  },
  browser: {
    token_status: string(
      '令牌状态；不涉及令牌时为空',
      'The token status, or empty where no token applies',
    ),
    risk: int('浏览器环境的风险分', "The browser's risk score"),
    bot: bool('有自动化的直接证据', 'There is direct evidence of automation'),
    factors: list('命中的浏览器因子名', 'Names of the browser factors that hit'),
    labels: list('privacy、vm、emulator、in_app', 'Any of privacy, vm, emulator, in_app'),
  },
  phone: {
    present,
    valid: bool('格式是否正确', 'Whether it is well formed'),
    type: string(
      'normal、mvno、iot、data、satellite、international 或 unknown',
      'normal, mvno, iot, data, satellite, international or unknown',
    ),
    prefix: string('号段（前三位）', 'The first three digits'),
    carrier: string('原始运营商', 'The original carrier'),
    country: string('国家或地区代码', 'The country code'),
    province: string('归属省份', 'The home province'),
    city: string('归属城市', 'The home city'),
    linked_frauds: linkedFrauds,
    ...counts('phone', { zh: '该手机号', en: 'This phone' }, [
      'accounts_30d',
      'buyers_7d',
      'registrations_24h',
      'ips_1h',
      'orders_24h',
      'coupons_24h',
    ]),
    ...counts('block', { zh: '相邻100个号码', en: 'The hundred neighbouring numbers' }, [
      'new_phones_24h',
    ]),
  },
  email: {
    present,
    valid: bool('格式是否正确', 'Whether it is well formed'),
    domain: string('域名', 'The domain'),
    is_disposable: bool('一次性邮箱', 'A disposable provider'),
    is_trusted: bool('主流邮箱服务商', 'A well-known provider'),
    is_relay: bool('隐私转发邮箱', 'A privacy relay'),
    is_machine_made: bool('用户名像程序生成', 'The local part looks generated'),
    has_mx: bool('DNS 确认域名可收信', 'DNS says that the domain takes mail'),
    lacks_mx: bool('DNS 确认域名不可收信', 'DNS says that the domain takes no mail'),
    ...counts('mailbox', { zh: '该邮箱', en: 'This mailbox' }, [
      'aliases_30d',
      'accounts_30d',
      'coupons_24h',
    ]),
  },
  ip: {
    present,
    valid: bool('格式是否正确', 'Whether it is well formed'),
    is_private: bool('内网地址', 'A private address'),
    is_datacenter: bool('机房或云主机', 'A hosting network'),
    is_proxy: bool('代理或 VPN', 'A proxy or VPN'),
    is_tor: bool('Tor 出口', 'A Tor exit'),
    is_relay: bool('隐私中继', 'A privacy relay'),
    asn: int('自治系统号', 'The AS number'),
    country: string('国家或地区代码', 'The country code'),
    province: string('省份', 'The province'),
    isp: string('运营商', 'The ISP'),
    ...counts('ip', { zh: '该 IP', en: 'This IP' }, [
      'people_10m',
      'registrants_1h',
      'claimants_1h',
      'buyers_1h',
      'orders_1h',
      'payments_1h',
    ]),
  },
  address: {
    present,
    province: string('省', 'The province'),
    city: string('市', 'The city'),
    district: string('区县', 'The district'),
    has_door: bool('精确到楼栋或门牌', 'Names a building or a door'),
    is_hub: bool('驿站、快递柜、校园等公共收货点', 'A parcel station, locker, campus or the like'),
    linked_frauds: linkedFrauds,
    ...counts('address', { zh: '该地址', en: 'This address' }, [
      'orders_1h',
      'orders_24h',
      'buyers_24h',
      'buyers_7d',
      'phones_7d',
    ]),
  },
  payment: {
    present,
    linked_frauds: linkedFrauds,
    ...counts('payment', { zh: '该支付方式', en: 'This card or wallet' }, [
      'orders_1h',
      'orders_24h',
      'small_orders_1h',
      'buyers_30d',
      'merchants_24h',
    ]),
  },
  merchant: {
    present,
    buyer_orders_24h: int(
      '本账号24小时内在该商户的订单数（含本单）',
      "This account's orders at this merchant in 24 hours, with this one",
    ),
    fraud_share: double(
      '该商户近期订单中已确认欺诈的比例',
      "The share of this merchant's latest orders confirmed as fraud",
    ),
    ...counts('merchant', { zh: '该商户', en: 'This merchant' }, [
      'orders_1h',
      'buyers_1h',
      'small_orders_1h',
      'payments_1h',
    ]),
  },
  model: {
    score: int('买家模型评分（仅订单）', "The buyer model's score, for orders"),
  },
} satisfies Record<string, Record<string, Field>>;

export type Group = keyof typeof FIELDS;
export const GROUPS = Object.keys(FIELDS) as Group[];

type ValueOf<Definition> = Definition extends Field<infer Type> ? ValueTypes[Type] : never;
export type GroupFacts<Name extends Group> = {
  [Key in keyof (typeof FIELDS)[Name]]?: ValueOf<(typeof FIELDS)[Name][Key]>;
};

/** What was known when an event was decided. It is stored with the event, for backtests. */
export type Facts = { [Name in Group]?: GroupFacts<Name> };

export type FactValue = ValueTypes[keyof ValueTypes];

export const EMPTY_VALUES: ValueTypes = {
  bool: false,
  int: 0,
  double: 0,
  string: '',
  'list<string>': [],
};

/** Every field by its path, such as `address.orders_24h`. */
export const FIELD_BY_PATH: ReadonlyMap<string, Field> = new Map(
  GROUPS.flatMap((group) =>
    Object.entries<Field>(FIELDS[group]).map(
      ([name, field]) => [`${group}.${name}`, field] as const,
    ),
  ),
);
