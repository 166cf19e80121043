import { SHORT_FORMS } from './foreign-words';
import type { AddressReading } from './types';

const ACCENT = /(?<=[a-z])\p{M}+/gu;
export const NOTE_OPENINGS =
  "please|leave (?:at|with|in|on|by)|do not|don't|deliver to|ring (?:the )?(?:door)?bell|call (?:me|on|before|when)|attn|gate code";
/** `tel` and `phone` open a note only as labels: Tel Aviv is a city. */
const NOTE = new RegExp(
  `\\b(?:${NOTE_OPENINGS}|(?:tel|phone)(?! +(?!no\\b|number\\b)[a-z])(?!-[a-z]))\\b[^,;)]*`,
  'g',
);
/** A house number and the word after it, or a flat. */
const STREET_START =
  /(?<!code:? )\b(?:(?:apartment|apt|unit|suite|flat) )?\d{1,5}[a-z]?(?:\/\d+)? (?![ap]m\b)[a-z].*/;
/** Australia and New Zealand write unit 2 of number 10 as `2/10`. */
const UNIT_BEFORE_NUMBER = /^ ?(?:unit |u)?(\d{1,4}[a-z]?) ?\/ ?(?=\d+[a-z]? [a-z])/;
const UK_POSTCODE = /\b([a-z]{1,2}\d[a-z\d]?) (\d[a-z]{2})\b/;
const PHONE = /\+\d[\d ()-]{7,18}\d|\(?\b\d{3}\)?[ .-]\d{3}[ .-]\d{4}\b|\b\d{10,15}\b/g;
const FLAT =
  /(?:\b(?:apartment|apt|unit|suite|ste|flat|room|rm)\b[ .#]{0,4}|(?<=[a-z][ .,]{1,3})# ?)(\d{1,5}(?:-?[a-z]\b)?|[a-z]\d{0,5}\b)(?![-\d])/;
const NUMBER_SIGN = /\b(?:no|nr|number)\b\.? ?(?=\d)/g;
const ORDINAL = /(?<=\d)(?:st|nd|rd|th)\b/g;
const ZIP_EXTENSION = /(?<=\b\d{5})-\d{4}\b/;
const COUNTRY = /\b(?:u\.?s\.?a?|united states(?: of america)?|u\.?k|united kingdom)[ .]{0,3}$/;
const GERMAN_STREET = /(?<=[a-z])str(?:asse|aße)?\b/g;
const WORD = /\p{N}+|[\p{L}\p{M}]+/gu;
const HUB =
  /\b(?:locker|packstation|parcel ?shop|pick-?up point|forward(?:er|ing)|freight|campus|dormitory|(?:university|college)(?! (?:ave|avenue|st|street|rd|road|dr|drive|blvd|way)\b))\b/;

/** Spaces are dropped between words, which people split freely, and kept between numbers. */
function fold(text: string): string {
  const words = text.match(WORD) ?? [];
  const short = words.map((word) => SHORT_FORMS.get(word) ?? word).join(' ');
  return short.replace(/(?<=\d) (?=\d)/g, '-').replaceAll(' ', '');
}

export function removeAccents(text: string): string {
  return text.normalize('NFD').replace(ACCENT, '').normalize('NFC');
}

/** A note that comes first, as in `Attn: Ann Lee 12 Main St`, ends where the street starts. */
function removeNotes(text: string): string {
  return text.replace(NOTE, (note: string, at: number) =>
    /\d/.test(text.slice(0, at))
      ? ' '
      : ` ${STREET_START.exec(note.replace(PHONE, ' '))?.[0] ?? ''}`,
  );
}

/** Takes an address without accents and notes. */
export function readStreet(text: string): { address: string; street: string; flat: string } {
  const address = text.replace(PHONE, ' ').replace(/\s+/g, ' ');
  // The flat is written before or after the street, so the key holds it apart.
  const flat = fold(FLAT.exec(address)?.[1] ?? '');
  const street = fold(
    address
      .replace(FLAT, ' ')
      .replace(NUMBER_SIGN, '')
      .replace(ORDINAL, '')
      .replace(ZIP_EXTENSION, '')
      .replace(COUNTRY, '')
      .replace(GERMAN_STREET, ' st'),
  );
  return { address, street, flat };
}

export function inspectForeign(typed: string): AddressReading {
  const { address, street, flat } = readStreet(
    removeNotes(removeAccents(typed))
      .replace(UNIT_BEFORE_NUMBER, 'unit $1, ')
      .replace(UK_POSTCODE, '$1$2'),
  );
  const hasNumber = /\p{N}/u.test(street);
  const isEmpty = street === '' && flat === '';
  const masked = address
    .replace(FLAT, '***')
    .replace(/[^ ,]+/g, (word) => (/\p{N}/u.test(word) ? '***' : word));

  return {
    key: isEmpty ? null : `${street}#${flat}`,
    buildingKey: hasNumber ? `${street}#` : undefined,
    province: '',
    city: '',
    district: '',
    mask: isEmpty ? '' : (masked.match(/[\p{L}\p{M}]+,?|\*{3},?/gu) ?? []).join(' '),
    hasPremises: flat !== '' || hasNumber,
    isHub: HUB.test(address),
  };
}
