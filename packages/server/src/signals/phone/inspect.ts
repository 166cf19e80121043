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
/** An area code after the trunk zero or the country code, and a local number. */
const LANDLINE = /^(?:(?:\+(?:00)?|00)860?|0)((?:10|2\d)[1-9]\d{7}|[3-9]\d\d[1-9]\d{6,7})$/;
/** Companies' nationwide numbers, which ring a landline. */
const SERVICE_NUMBER = /^(?:\+86)?(400\d{7})$/;
const EXTENSION_WORD = /(?<=\d)\s*(?:[转轉]|分[机機][号號]?|ext\.?|x)[:\s]*(?=\d{1,6}(?![\dx]))/gi;
const EXTENSION = /^(.*\d)[\p{Pd},#_\s[(]{1,4}(\d{1,6})[\])#]?$/u;
const PRIVACY_EXTENSION = /^\d{3,4}$/;
const BETWEEN_NUMBERS = new RegExp(
  [
    // A name or a label.
    '\\p{Script=Han}+|(?<![a-z\\d])[a-z]{2,}(?![a-z\\d])',
    // Punctuation, but not the comma before an extension.
    '[;、|/]|,(?!\\s*\\d{1,6}$)',
    // A space or dash before another whole number.
    '(?<=\\d{4})[\\s-]+(?=\\+?\\d{11}|0\\d{2,3}-\\d{7}|1\\d\\d[ -]\\d{4}[ -])',
  ].join('|'),
  'iu',
);
const AROUND_NUMBER = /^[\s:.,)\]]+|[\s:.,([]{1,8}$/g;
const MOBILE_IN_TEXT = /(?<!\d)(?:86)?(1[3-9]\d{9})/g;
const MASKED = /^(?:\+?(?:00)?86)?(1[3-9]\d)[*x×•●]{4,6}(\d{2,4})$/i;
/** Hong Kong, Macao and Taiwan codes are often typed bare, and no mainland number starts so. */
const INTERNATIONAL = /^(?:\+(?:00)?|00|(?=85[23]|886))(?!86)([1-9]\d{6,16})$/;

const MALFORMED: Omit<PhoneInfo, 'mask'> = {
  valid: false,
  canonical: null,
  otherNumbers: [],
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
    otherNumbers: [],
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

function inspectLandline(text: string): PhoneInfo | undefined {
  const national = LANDLINE.exec(text)?.[1];
  const canonical = national === undefined ? SERVICE_NUMBER.exec(text)?.[1] : `0${national}`;
  if (canonical === undefined) return undefined;
  const known = { valid: true, canonical, mask: maskDigits(canonical), country: 'CN' };
  return { ...MALFORMED, ...known, type: 'landline' };
}

function inspectPlain(typed: string): PhoneInfo | undefined {
  const text = typed.replace(SEPARATORS, '');
  const digits = MAINLAND.exec(text)?.[1];
  if (digits !== undefined) return inspectMainland(digits);
  return inspectMasked(text) ?? inspectInternational(text) ?? inspectLandline(text);
}

function inspectWithExtension(text: string): PhoneInfo | undefined {
  const [, number = '', extension = ''] = EXTENSION.exec(text) ?? [];
  const phone = inspectPlain(number);
  if (!phone?.canonical) return phone;
  const extended = {
    canonical: `${phone.canonical}-${extension}`,
    otherNumbers: [phone.canonical],
  };
  if (phone.type === 'landline') return { ...phone, ...extended };
  if (phone.type === 'international' || !PRIVACY_EXTENSION.test(extension)) return phone;
  // The relay number's carrier, home area and neighbours say nothing about the buyer.
  const known = { valid: true, mask: phone.mask, prefix: phone.prefix, country: 'CN' };
  return { ...MALFORMED, ...known, ...extended, type: 'privacy' };
}

function inspectOne(text: string): PhoneInfo | undefined {
  return inspectPlain(text) ?? inspectWithExtension(text);
}

/** Takes the first number of a text such as `张三 13800138000 / 0571-88886666`. */
function inspectAmongWords(text: string): PhoneInfo {
  const found = text
    .split(BETWEEN_NUMBERS)
    .flatMap((piece) => inspectOne(piece.replace(AROUND_NUMBER, '')) ?? []);
  const first = found[0] ?? { ...MALFORMED, mask: maskDigits(text.replace(/\D/g, '')) };
  const numbers = new Set([
    ...found.flatMap(({ canonical, otherNumbers }) => [canonical ?? '', ...otherNumbers]),
    ...Array.from(text.matchAll(MOBILE_IN_TEXT), ([, digits = '']) => digits),
  ]);
  const otherNumbers = [...numbers].filter((number) => number && number !== first.canonical);
  return { ...first, otherNumbers };
}

/** Reads a phone number however it was typed or pasted. */
export function inspectPhone(input: string): PhoneInfo {
  const text = input.length > MAX_INPUT_LENGTH ? '' : cleanTypedText(input);
  return inspectPlain(text) ?? inspectAmongWords(text.replace(EXTENSION_WORD, '#'));
}
