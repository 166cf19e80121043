import type { Bilingual } from '@riskgate/shared';
import type { Secrets } from '../../lib/secrets';
import type { ListName } from '../../platform/store/tables';
import { entityOf, typeOfEntity, type EntityType } from '../history/entities';

/** The lists that decide by themselves. Any other name is a named list, which rules read. */
export const LISTS = ['black', 'white', 'grey'] as const satisfies ListName[];

export function isBuiltInList(name: string): name is ListName {
  return (LISTS as readonly string[]).includes(name);
}

export const LIST_TYPES = [
  'buyer',
  'address',
  'phone',
  'email',
  'ip',
  'device',
  'email_domain',
  'phone_prefix',
  'payment',
  'openid',
  'unionid',
  'text',
] as const;
export type ListType = (typeof LIST_TYPES)[number];

export const LIST_TYPE_NAMES: Record<ListType, Bilingual> = {
  buyer: { zh: '账号', en: 'account' },
  address: { zh: '收货地址', en: 'address' },
  phone: { zh: '手机号', en: 'phone' },
  email: { zh: '邮箱', en: 'email' },
  ip: { zh: 'IP', en: 'IP' },
  device: { zh: '设备', en: 'device' },
  email_domain: { zh: '邮箱域名', en: 'email domain' },
  phone_prefix: { zh: '号段', en: 'phone prefix' },
  payment: { zh: '支付账号', en: 'payment account' },
  openid: { zh: 'OpenID', en: 'OpenID' },
  unionid: { zh: 'UnionID', en: 'UnionID' },
  text: { zh: '文本', en: 'text' },
};

export const LIST_TYPE_OF: Partial<Record<EntityType, ListType>> = {
  account: 'buyer',
  address: 'address',
  phone: 'phone',
  mailbox: 'email',
  ip: 'ip',
  network: 'ip',
  device: 'device',
  payment: 'payment',
  openid: 'openid',
  unionid: 'unionid',
};

/** The first letters of keys that only lists use. They are stored, so they must not change. */
const LIST_ONLY_LETTERS = { email_domain: 'D', phone_prefix: 'P', text: 'T' } as const;
type ListOnlyType = keyof typeof LIST_ONLY_LETTERS;
const LIST_ONLY_TYPES = Object.keys(LIST_ONLY_LETTERS) as ListOnlyType[];

/** A value in its normal form, before it is hashed. */
export type PlainKey = [kind: EntityType | ListOnlyType, value: string];

export function hashKey(secrets: Secrets, project: string, [kind, value]: PlainKey): string {
  const own = LIST_ONLY_TYPES.find((type) => type === kind);
  if (!own) return entityOf(secrets, project, kind as EntityType, value);
  return LIST_ONLY_LETTERS[own] + secrets.digest(`${project}\0${kind}\0${value}`);
}

export function listTypeOfKey(key: string): ListType | undefined {
  const own = LIST_ONLY_TYPES.find((type) => key.startsWith(LIST_ONLY_LETTERS[type]));
  if (own) return own;
  const type = typeOfEntity(key);
  return type && LIST_TYPE_OF[type];
}
