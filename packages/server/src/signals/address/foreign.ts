import { SHORT_FORMS } from './foreign-words';
import type { AddressInfo } from './types';

const ACCENT = /(?<=[a-z])\p{M}+/gu;
const NOTE =
  /\b(?:please|leave (?:at|with|in|on|by)|do not|don't|deliver to|ring (?:the )?(?:door)?bell|call (?:me|on|before|when)|attn|gate code|tel|phone)\b[^,;)]*/g;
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

export function inspectForeign(typed: string): AddressInfo {
  const text = typed.normalize('NFD').replace(ACCENT, '').normalize('NFC');
  const address = text.replace(NOTE, ' ').replace(PHONE, ' ').replace(/\s+/g, ' ');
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
  const isEmpty = street === '' && flat === '';
  const masked = address
    .replace(FLAT, '***')
    .replace(/[^ ,]+/g, (word) => (/\p{N}/u.test(word) ? '***' : word));

  return {
    key: isEmpty ? null : `${street}#${flat}`,
    province: '',
    city: '',
    district: '',
    mask: isEmpty ? '' : (masked.match(/[\p{L}\p{M}]+,?|\*{3},?/gu) ?? []).join(' '),
    hasDoor: flat !== '' || /\p{N}/u.test(street),
    isHub: HUB.test(address),
  };
}
