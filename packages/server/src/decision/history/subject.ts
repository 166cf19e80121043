import type { AddressInfo } from '../../signals/address/types';
import { parseEmail } from '../../signals/email/parse';
import type { EmailInfo } from '../../signals/email/types';
import type { IpInfo } from '../../signals/ip/types';
import type { PhoneInfo } from '../../signals/phone/types';
import type { Secrets } from '../../lib/secrets';
import { entityOf, type Entities, type EntityType } from './entities';
import { surroundingNetwork } from '../../signals/ip/network';

/** A range is the numbers that differ only in this many last digits. */
export const RANGE_DIGITS = 4;

/** Who and what a request is about, parsed and looked up. */
export interface Subject {
  accountId?: string;
  /** The account is a guest's email address or phone number, which anybody can type. */
  isGuest?: boolean;
  deviceId?: string;
  phone?: PhoneInfo;
  email?: EmailInfo;
  /** Null when DNS is off or did not answer. */
  hasMx?: boolean | null;
  ip?: IpInfo;
  address?: AddressInfo;
  paymentId?: string;
  merchantId?: string;
  orderId?: string;
  openid?: string;
  unionid?: string;
}

/** A guest's orders are linked by their email address, or else by their phone. */
export function guestIdOf(
  email?: Pick<EmailInfo, 'address'>,
  phone?: PhoneInfo,
): string | undefined {
  return (!email?.address?.includes('*') && email?.address) || phone?.canonical || undefined;
}

/** How an event's entities are shown. None of these is a full phone number, email or address. */
export type Masks = Partial<Record<EntityType, string>>;

export function entitiesOf(secrets: Secrets, project: string, subject: Subject): Entities {
  const { phone, email, ip, address } = subject;
  const entities: Entities = {};
  const add = (type: EntityType, value: string | null | undefined): void => {
    if (value) entities[type] = entityOf(secrets, project, type, value);
  };
  add('account', subject.accountId);
  add('device', subject.deviceId);
  add('phone', phone?.canonical);
  add('block', phone?.block);
  add('mailbox', email?.mailbox);
  add('alias', email?.address);
  add('domain', email?.mailbox && email.domain);
  add('ip', ip?.address?.countingKey);
  add('network', ip?.address && surroundingNetwork(ip.address));
  add('address', address?.key);
  if (address?.isHub || !address?.hasPremises) add('hub', address?.key);
  add('payment', subject.paymentId);
  add('merchant', subject.merchantId);
  add('order', subject.orderId);
  add('openid', subject.openid);
  add('unionid', subject.unionid);
  return entities;
}

/** The keys under which format 1 stored the same address and mailbox. */
export function formerEntitiesOf(
  secrets: Secrets,
  project: string,
  { address, email }: Subject,
): Entities {
  return {
    address: address?.formerKey && entityOf(secrets, project, 'address', address.formerKey),
    mailbox: email?.formerKey && entityOf(secrets, project, 'mailbox', email.formerKey),
  };
}

/** The entities that only one scene has a history for. */
export function sceneEntitiesOf(
  secrets: Secrets,
  project: string,
  subject: Subject,
  scene: string,
): Entities {
  const { phone, address } = subject;
  const entity = (type: EntityType, value: string): string =>
    entityOf(secrets, project, type, value);
  if (address?.buildingKey && !address.isHub) {
    return { building: entity('building', address.buildingKey) };
  }
  if (scene !== 'sms' || !phone?.canonical) return {};
  const isForeign = phone.type === 'international';
  return {
    range: entity('range', phone.canonical.slice(0, -RANGE_DIGITS)),
    // Satellite and other services have a calling code and no country.
    country: isForeign
      ? entity('country', phone.country || phone.canonical.slice(0, 4))
      : undefined,
  };
}

const PHONE_LIKE = /(?<!\d)((?:86)?1[3-9]\d)\d{4}(\d{4})(?!\d)/g;
const FORMATTED_NUMBER = /^\+[\d ()-]{7,}$|^\d{3}[ -]\d{3,4}[ -]\d{4}$/;

function maskMiddle(value: string): string {
  return value.length <= 8 ? value : `${value.slice(0, 4)}****${value.slice(-4)}`;
}

/** A site's own ids stay readable, but many sites use a phone number or an email as the id. */
export function maskAccount(id: string): string {
  if (id.includes('@')) return parseEmail(id).mask;
  return FORMATTED_NUMBER.test(id) ? maskMiddle(id) : id.replace(PHONE_LIKE, '$1****$2');
}

/** The stored value with the masked id of an account that an outcome named. */
export const accountNameKey = (account: string): string => `name:${account}`;

export function masksOf(subject: Subject): Masks {
  const { accountId, paymentId, openid, unionid } = subject;
  return {
    account: accountId && maskAccount(accountId),
    device: subject.deviceId,
    phone: subject.phone?.mask,
    mailbox: subject.email?.mask,
    ip: subject.ip?.address?.mask,
    address: subject.address?.mask,
    payment:
      paymentId && (paymentId.includes('@') ? maskAccount(paymentId) : maskMiddle(paymentId)),
    merchant: subject.merchantId,
    order: subject.orderId,
    openid: openid && maskMiddle(openid),
    unionid: unionid && maskMiddle(unionid),
  };
}
