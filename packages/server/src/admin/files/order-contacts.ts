/** Reads who and where an order is for. A value that cannot be read is left out, with a warning. */
import { isSupportedCountry, parsePhoneNumberFromString } from 'libphonenumber-js/min';
import { isPlaceholder } from '../../lib/placeholders';
import { CHINESE } from '../../signals/address/text';
import { parseEmail } from '../../signals/email/parse';
import { parseIp } from '../../signals/ip/parse';
import { inspectPhone } from '../../signals/phone/inspect';
import type { OrderField } from './order-columns';
import type { Row } from './row-reader';

type OrderRow = Row<OrderField>;

const REGION_FIELDS = [
  'shipping_province',
  'shipping_city',
  'shipping_district',
  'shipping_town',
] as const;
const STAR = /[*＊]/;

/** Returns undefined for a placeholder such as `0`, `WEB` or `张*`, which strangers share. */
export function readId(row: OrderRow, field: OrderField): string | undefined {
  const id = row.identifier(field);
  return id === undefined || isPlaceholder(id) ? undefined : id;
}

function readText(row: OrderRow, field: OrderField): string | undefined {
  const text = row.text(field);
  return text === undefined || /^(?:null|[*＊]+)$/i.test(text) ? undefined : text;
}

/** Shops abroad export national numbers, such as `(413) 555-0142`. */
function readPhoneIn(row: OrderRow, field: OrderField): string | undefined {
  const text = readText(row, field) && row.identifier(field);
  if (!text) return undefined;
  const country = row.text('shipping_country')?.toUpperCase() ?? 'CN';
  if (country !== 'CN' && isSupportedCountry(country)) {
    const national = parsePhoneNumberFromString(text, country);
    if (national?.isValid()) return national.number;
  }
  if (inspectPhone(text).valid) return text;
  // Marketplaces mask numbers on purpose, which is no fault in the file.
  if (!STAR.test(text) && !isPlaceholder(text)) row.leaveOut(field, 'phone');
  return undefined;
}

export function readPhone(row: OrderRow): string | undefined {
  const first = readPhoneIn(row, 'buyer_phone');
  if (first && !STAR.test(first)) return first;
  return readPhoneIn(row, 'other_phone') ?? first;
}

export function readEmail(row: OrderRow): string | undefined {
  const text = readText(row, 'buyer_email');
  if (text === undefined || STAR.test(text) || isPlaceholder(text)) return undefined;
  return parseEmail(text).validFormat ? text : row.leaveOut('buyer_email', 'email');
}

/** Of a proxy's list of addresses, the first is the client's. */
export function readIp(row: OrderRow): string | undefined {
  const first = readText(row, 'ip')?.split(',')[0]?.trim();
  if (first === undefined || isPlaceholder(first.replace(/\*/g, ''))) return undefined;
  return parseIp(first) ? first : row.leaveOut('ip', 'ip');
}

/** Without the columns for its region, one street and number would be one address in every city. */
export function readAddress(row: OrderRow): string | undefined {
  const corrected = readText(row, 'corrected_address');
  const street = readText(row, 'shipping_address');
  if (corrected !== undefined || street === undefined) return corrected;
  const isNew = (part?: string): part is string => part !== undefined && !street.includes(part);
  const second = [readText(row, 'shipping_address_2')].filter(isNew);
  const regions = REGION_FIELDS.map((field) => readText(row, field)).filter(isNew);
  if (CHINESE.test(street)) return [...regions, street, ...second].join('');
  const postcode = [readText(row, 'shipping_postcode')].filter(isNew);
  return [street, ...second, ...regions.reverse(), ...postcode].join(', ');
}

/** Returns the mailbox or phone number by which a guest's orders can still be linked. */
export function guestIdOf(email?: string, phone?: string): string | undefined {
  return (
    (email && parseEmail(email).address) || (phone && inspectPhone(phone).canonical) || undefined
  );
}
