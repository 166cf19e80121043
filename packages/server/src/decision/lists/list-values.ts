import type { Bilingual } from '@riskgate/shared';
import { inspectAddress } from '../../signals/address/inspect';
import { parseEmail } from '../../signals/email/parse';
import type { EntityType } from '../history/entities';
import { maskAccount } from '../history/subject';
import { parseNetwork } from '../../signals/ip/network';
import { parseIp } from '../../signals/ip/parse';
import { inspectPhone } from '../../signals/phone/inspect';
import type { ListName } from '../../platform/store/tables';
import { invalidInput } from '../../lib/errors';

export const LISTS = ['black', 'white', 'grey'] as const satisfies ListName[];

export const LIST_TYPES = ['buyer', 'address', 'phone', 'email', 'ip', 'device'] as const;
export type ListType = (typeof LIST_TYPES)[number];

export const LIST_TYPE_NAMES: Record<ListType, Bilingual> = {
  buyer: { zh: '账号', en: 'account' },
  address: { zh: '收货地址', en: 'address' },
  phone: { zh: '手机号', en: 'phone' },
  email: { zh: '邮箱', en: 'email' },
  ip: { zh: 'IP', en: 'IP' },
  device: { zh: '设备', en: 'device' },
};

export const LIST_TYPE_OF: Partial<Record<EntityType, ListType>> = {
  account: 'buyer',
  address: 'address',
  phone: 'phone',
  mailbox: 'email',
  ip: 'ip',
  network: 'ip',
  device: 'device',
};

/** A typed value, brought to the form in which events carry it. */
export interface ListValue {
  entityType: EntityType;
  canonical: string;
  mask: string;
  /** For an IP range: its version and prefix length. */
  rangeSize?: string;
}

function refuse(reason: string): never {
  throw invalidInput(`value ${reason}`, 'value');
}

function readPhone(value: string): ListValue {
  const { canonical, masked, mask } = inspectPhone(value);
  if (masked) {
    refuse('is a masked phone number, which stands for many people: give the whole number');
  }
  return { entityType: 'phone', canonical: canonical ?? refuse('is not a phone number'), mask };
}

function readEmail(value: string): ListValue {
  const { mailbox, mask } = parseEmail(value);
  return { entityType: 'mailbox', canonical: mailbox ?? refuse('is not an email address'), mask };
}

function readAddress(value: string): ListValue {
  const { key, mask } = inspectAddress(value);
  return { entityType: 'address', canonical: key ?? refuse('is not an address'), mask };
}

function readNetwork(value: string): ListValue {
  const { version, prefix, canonical } =
    parseNetwork(value) ?? refuse('is not an IP address or a CIDR range');
  const first = parseIp(canonical.replace(/\/\d+$/, ''));
  const isOneClient = prefix === (version === 4 ? 32 : 64);
  if (first && isOneClient) {
    return { entityType: 'ip', canonical: first.countingKey, mask: first.mask };
  }
  const mask = first && prefix === 128 ? first.mask : canonical;
  return { entityType: 'network', canonical, mask, rangeSize: `${version}/${prefix}` };
}

const READERS: Record<ListType, (value: string) => ListValue> = {
  buyer: (value) => ({ entityType: 'account', canonical: value, mask: maskAccount(value) }),
  device: (value) => ({ entityType: 'device', canonical: value, mask: value }),
  phone: readPhone,
  email: readEmail,
  address: readAddress,
  ip: readNetwork,
};

/** Throws `invalid_input` if the value is not of that type. */
export function readListValue(type: ListType, value: string): ListValue {
  return READERS[type](value);
}
