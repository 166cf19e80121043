/** Reads the value of a list entry as it was typed. */
import { invalidInput } from '../../lib/errors';
import { isMaskedId } from '../../lib/placeholders';
import { cleanTypedText } from '../../lib/typed-text';
import { formerAddressKey } from '../../signals/address/former-key';
import { inspectAddress } from '../../signals/address/inspect';
import { parseListedDomain } from '../../signals/email/domain-list';
import { parseEmail } from '../../signals/email/parse';
import { parseNetwork } from '../../signals/ip/network';
import { parseIp } from '../../signals/ip/parse';
import { inspectPhone } from '../../signals/phone/inspect';
import { maskAccount, masksOf } from '../history/subject';
import { toCidrRanges } from './ip-ranges';
import type { ListType, PlainKey } from './list-types';

export interface ListValue {
  /** Differs from the type asked for when an email names a whole domain. */
  type: ListType;
  /** As typed, or the one number or range of it that this entry stands for. */
  text: string;
  key: PlainKey;
  /** Where a format 1 store holds the same text, if that is elsewhere. */
  formerKey?: PlainKey;
  mask: string;
  /** Stands for many people, and so cannot be added. A format 1 store may hold some. */
  isMasked?: boolean;
  /** For an entry that covers many values, its kind and length: `4/24`, `domain/2`, `prefix/3`. */
  rangeSize?: string;
}

const WHOLE_DOMAIN = /^\*?@/;
const MAINLAND_CODE = /^(?:\+|00)86/;
/** Three digits or more of a mainland mobile or landline number, or a country code and more. */
const PHONE_PREFIX = /^(?:1[03-9]\d{1,8}|0[1-9]\d{1,8}|\+[1-9]\d{0,11})$/;
/** Every range is looked up by its length, so one entry may not add too many. */
const MAX_RANGES = 64;

/** The shortest prefix that can be listed, by IP version. Anything wider is a slip or a trap. */
const WIDEST_PREFIX: Record<string, number> = { 4: 8, 6: 16 };

const NOT_OF_TYPE = {
  phone: 'a phone number. Outside mainland China, start it with + and the country code',
  email: 'an email address',
  address: 'an address',
  ip: 'an IP address or a range, such as 203.0.113.0/24, written without leading zeros',
  email_domain: 'a domain that somebody can register, such as example.com',
  phone_prefix: 'the start of a phone number, such as 170 or +44',
};

function refuse(type: keyof typeof NOT_OF_TYPE): never {
  throw invalidInput(`value is not ${NOT_OF_TYPE[type]}`, 'value', {
    code: 'list.not_of_type',
    params: { type },
  });
}

function readPhones(text: string): ListValue[] {
  const { canonical, masked: isMasked, mask, otherNumbers } = inspectPhone(text);
  if (!canonical && !isMasked) refuse('phone');
  // The number before an extension is shared by strangers, so it is not listed with it.
  const further = otherNumbers.filter(
    (number) => ![canonical, ...otherNumbers].some((other) => other?.startsWith(`${number}-`)),
  );
  const own = further.length > 0 && canonical ? canonical : text;
  return [
    { type: 'phone', text: own, key: ['phone', canonical ?? mask], mask, isMasked },
    ...further.flatMap(readPhones),
  ];
}

function readDomain(text: string): ListValue {
  const typed = cleanTypedText(text).replace(WHOLE_DOMAIN, '');
  const domain = parseListedDomain(typed) ?? refuse('email_domain');
  return {
    type: 'email_domain',
    text: domain,
    key: ['email_domain', domain],
    formerKey: ['mailbox', `*@${domain}`],
    mask: domain,
    rangeSize: `domain/${domain.split('.').length}`,
  };
}

function readEmail(text: string): ListValue {
  if (WHOLE_DOMAIN.test(cleanTypedText(text))) return readDomain(text);
  const { address, mailbox, formerKey, mask } = parseEmail(text);
  return {
    type: 'email',
    text,
    key: ['mailbox', mailbox ?? refuse('email')],
    formerKey: formerKey === undefined ? undefined : ['mailbox', formerKey],
    mask,
    isMasked: address?.includes('*'),
  };
}

function readPrefix(text: string): ListValue {
  const digits = cleanTypedText(text).replace(/[\s*x()-]/gi, '');
  const prefix = digits.replace(MAINLAND_CODE, '').replace(/^00/, '+');
  if (!PHONE_PREFIX.test(prefix) || /[*x][\s*x-]{0,9}\d/i.test(text)) refuse('phone_prefix');
  const rangeSize = `prefix/${prefix.length}`;
  return { type: 'phone_prefix', text, key: ['phone_prefix', prefix], mask: prefix, rangeSize };
}

function readAddress(text: string): ListValue {
  const { key, masked: isMasked, mask } = inspectAddress(text);
  // A masked address's former key is a real neighbour's.
  const former = isMasked ? null : formerAddressKey(text);
  return {
    type: 'address',
    text,
    key: ['address', key ?? (isMasked ? text : refuse('address'))],
    formerKey: former === null ? undefined : ['address', former],
    mask,
    isMasked,
  };
}

function readNetwork(text: string): ListValue {
  const { version, prefix, canonical } = parseNetwork(text) ?? refuse('ip');
  const first = parseIp(canonical.replace(/\/\d+$/, '')) ?? refuse('ip');
  // An IPv6 client changes its address within its /64 at will. An explicit /128 is taken as meant.
  const isLoneIpv6 = version === 6 && !text.includes('/');
  if (isLoneIpv6 || prefix === (version === 4 ? 32 : 64)) {
    const formerKey: PlainKey | undefined = isLoneIpv6 ? ['network', canonical] : undefined;
    return { type: 'ip', text, key: ['ip', first.countingKey], formerKey, mask: first.mask };
  }
  const mask = prefix === 128 ? first.mask : canonical;
  return { type: 'ip', text, key: ['network', canonical], mask, rangeSize: `${version}/${prefix}` };
}

function readNetworks(text: string): ListValue[] {
  const ranges = toCidrRanges(text);
  if (ranges.length > MAX_RANGES) {
    throw invalidInput(`value needs over ${MAX_RANGES} CIDR ranges: widen it to fewer`, 'value', {
      code: 'list.too_many_ranges',
      params: { max: MAX_RANGES },
    });
  }
  const values = ranges.map(readNetwork);
  return values.length === 1 ? values.map((value) => ({ ...value, text })) : values;
}

function readId(type: ListType, kind: PlainKey[0], text: string, mask = text): ListValue[] {
  return [{ type, text, key: [kind, text], mask, isMasked: type !== 'text' && isMaskedId(text) }];
}

const READERS: Record<ListType, (text: string) => ListValue[]> = {
  buyer: (text) => readId('buyer', 'account', text, maskAccount(text)),
  device: (text) => readId('device', 'device', text),
  payment: (text) => readId('payment', 'payment', text, masksOf({ paymentId: text }).payment),
  openid: (text) => readId('openid', 'openid', text, masksOf({ openid: text }).openid),
  unionid: (text) => readId('unionid', 'unionid', text, masksOf({ unionid: text }).unionid),
  text: (text) => readId('text', 'text', text, maskAccount(text)),
  phone: readPhones,
  phone_prefix: (text) => [readPrefix(text)],
  email: (text) => [readEmail(text)],
  email_domain: (text) => [readDomain(text)],
  address: (text) => [readAddress(text)],
  ip: readNetworks,
};

/**
 * Returns one value, or several for two phone numbers or an IP range that is no single CIDR range.
 * Throws `invalid_input` if the text is not of that type.
 */
export function readListValues(type: ListType, text: string): [ListValue, ...ListValue[]] {
  return READERS[type](text) as [ListValue, ...ListValue[]];
}

export function refuseMasked({ isMasked }: ListValue): void {
  if (!isMasked) return;
  throw invalidInput('value is masked, and stands for many people: give the whole value', 'value', {
    code: 'list.masked',
  });
}

export function refuseTooWide({ rangeSize = '' }: ListValue): void {
  const [version = '', length] = rangeSize.split('/');
  const prefix = WIDEST_PREFIX[version];
  if (prefix === undefined || Number(length) >= prefix) return;
  throw invalidInput(`value is too wide a range: the widest is /${prefix}`, 'value', {
    code: 'list.too_wide',
    params: { prefix },
  });
}
