/** Reads the parts of an order that may stand in several columns. */
import { CHINESE } from '../../signals/address/text';
import { readPhone, readText, STAR } from './contacts';
import type { OrderField } from './order-columns';
import type { Row } from './row-reader';

type OrderRow = Row<OrderField>;

const REGION_FIELDS = [
  'shipping_province',
  'shipping_city',
  'shipping_district',
  'shipping_town',
] as const;

export function readBuyerPhone(row: OrderRow): string | undefined {
  const country = row.text('shipping_country')?.toUpperCase();
  const first = readPhone(row, 'buyer_phone', country);
  if (first && !STAR.test(first)) return first;
  return readPhone(row, 'other_phone', country) ?? first;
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
