import { parsePhoneNumberFromString } from 'libphonenumber-js/min';
import { cleanTypedText } from '../../lib/typed-text';
import { homeAreaOf } from './home-area';
import { allocationOf } from './prefixes';
import type { PhoneInfo } from './types';

const MAX_INPUT_LENGTH = 100;
const MOBILE_LENGTH = 11;
const SEPARATORS = /[\s\p{Pd}\u2212().·/_]/gu;
/** After an optional country code and trunk zero: a mobile number, or a 13-digit IoT one. */
const MAINLAND = /^(?:\+?(?:00)?86)?0?(1[3-9]\d{9}|14\d{11}|1064\d{9})$/;
const MASKED = /^(?:\+?(?:00)?86)?(1[3-9]\d)[*x×•●]{4,6}(\d{2,4})$/i;
/** Hong Kong, Macao and Taiwan codes are often typed bare, and no mainland number starts so. */
const INTERNATIONAL = /^(?:\+(?:00)?|00|(?=85[23]|886))(?!86)([1-9]\d{6,16})$/;

const MALFORMED: Omit<PhoneInfo, 'mask'> = {
  valid: false,
  canonical: null,
  masked: false,
  type: 'unknown',
  prefix: '',
  carrier: '',
  country: '',
  province: '',
  city: '',
  block: null,
};

/** Always hides at least four digits, so that a nearly right number stays private too. */
function maskDigits(digits: string): string {
  if (digits.length >= MOBILE_LENGTH) return `${digits.slice(0, 3)}****${digits.slice(-4)}`;
  return digits.length >= 8 ? `${digits.slice(0, 2)}****${digits.slice(-2)}` : '****';
}

function inspectMainland(digits: string): PhoneInfo {
  const { type, carrier } = allocationOf(digits);
  const area = digits.length === MOBILE_LENGTH ? homeAreaOf(digits) : MALFORMED;
  return {
    valid: true,
    canonical: digits,
    masked: false,
    mask: maskDigits(digits),
    type,
    prefix: digits.slice(0, 3),
    carrier,
    country: 'CN',
    province: area.province,
    city: area.city,
    block: digits.slice(0, -2),
  };
}

function inspectMasked(text: string): PhoneInfo | undefined {
  const [, prefix, ending] = MASKED.exec(text) ?? [];
  if (prefix === undefined) return undefined;
  const mask = `${prefix}****${ending}`;
  const known = { valid: true, masked: true, mask, prefix, country: 'CN' };
  return { ...MALFORMED, ...allocationOf(prefix), ...known };
}

/** Only the length is checked, because other countries open new prefixes too. */
function inspectInternational(text: string): PhoneInfo | undefined {
  const digits = INTERNATIONAL.exec(text)?.[1];
  const parsed = digits === undefined ? undefined : parsePhoneNumberFromString(`+${digits}`);
  if (!parsed?.isPossible()) return undefined;
  return {
    ...MALFORMED,
    valid: true,
    canonical: parsed.number,
    mask: `+${parsed.countryCallingCode} ${maskDigits(parsed.nationalNumber)}`,
    type: 'international',
    country: parsed.country ?? '',
    block: parsed.number.slice(0, -2),
  };
}

/** Reads a phone number however it was typed or pasted. A mainland landline is not valid. */
export function inspectPhone(input: string): PhoneInfo {
  const text = input.length > MAX_INPUT_LENGTH ? '' : cleanTypedText(input).replace(SEPARATORS, '');
  const digits = MAINLAND.exec(text)?.[1];
  if (digits !== undefined) return inspectMainland(digits);
  return (
    inspectMasked(text) ??
    inspectInternational(text) ?? { ...MALFORMED, mask: maskDigits(text.replace(/\D/g, '')) }
  );
}
