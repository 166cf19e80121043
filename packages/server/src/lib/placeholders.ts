import { cleanTypedText } from './typed-text';

/** What shops and their frameworks send when they have no value. */
const NO_VALUE = new Set([
  ...['null', 'nil', 'none', 'undefined', 'nan', 'n/a', 'na', '\\n', 'unknown', 'default'],
  ...['true', 'false', '-1', '[object object]', '(null)', '<null>', 'empty'],
  ...['web', 'wap', 'h5', 'pc', 'app', 'guest', 'anonymous'],
  ...['无', '空', '未知', '匿名', '游客', '匿名用户'],
  // Android's ids for a hidden MAC address, and for a fault in many old phones.
  ...['02:00:00:00:00:00', '9774d56d682e549c'],
]);

/** Zeros and punctuation only, such as `0`, `--` or the advertising id of a phone that opted out. */
const BLANK = /^[0\s\p{P}]*$/u;
/** A card's first six and last four digits tell it from nearly all others, whatever is hidden. */
const CARD_WITH_ISSUER = /^\d{4} ?\d{2}[\d* ]{2,13}\d{4}$/;

/** Stars in a row, or one in a Chinese name: `tb**88`, `张*`, `*明`. */
const MASK = /\*\*|\p{Script=Han}\*|\*\p{Script=Han}/u;

/** Whether part of an id is hidden, so that strangers share it. */
export function isMaskedId(id: string): boolean {
  const value = cleanTypedText(id);
  return MASK.test(value) && !CARD_WITH_ISSUER.test(value);
}

/** Whether an id stands for no value, or is masked so that strangers share it. */
export function isPlaceholder(id: string): boolean {
  const value = cleanTypedText(id)
    .replace(/^['"`]/, '')
    .replace(/['"]$/, '')
    .toLowerCase();
  return isMaskedId(value) || NO_VALUE.has(value) || BLANK.test(value);
}
