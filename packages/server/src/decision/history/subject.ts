import type { AddressInfo } from '../../signals/address/types';
import { parseEmail } from '../../signals/email/parse';
import type { EmailInfo } from '../../signals/email/types';
import type { IpInfo } from '../../signals/ip/types';
import type { PhoneInfo } from '../../signals/phone/types';
import type { Secrets } from '../../lib/secrets';
import { entityOf, type Entities, type EntityType } from './entities';

/** Who and what a request is about, parsed and looked up. */
export interface Subject {
  accountId?: string;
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
  add('ip', ip?.address?.countingKey);
  add('address', address?.key);
  if (address?.isHub || !address?.hasDoor) add('hub', address?.key);
  add('payment', subject.paymentId);
  add('merchant', subject.merchantId);
  add('order', subject.orderId);
  return entities;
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

export function masksOf(subject: Subject): Masks {
  const { accountId, paymentId } = subject;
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
  };
}
