import { currentSession } from '../app/session';
import { DAY, HOUR, MINUTE } from '../support/time';
import { locale, t } from './language';

export const NONE = '–';

export const count = (value: number): string => value.toLocaleString('en');

/** CNY is not named, since it is also what an order with no currency is stored in. */
export function money(value: number, currency: string | null | undefined): string {
  const figure = value.toLocaleString('en', { minimumFractionDigits: 2, maximumFractionDigits: 2 });
  return currency && currency !== 'CNY' ? `${figure} ${currency}` : figure;
}

/** Adds up each currency apart. */
export function moneyInAll(...amounts: Record<string, number>[]): string {
  const sumOf = (code: string): number => amounts.reduce((sum, one) => sum + (one[code] ?? 0), 0);
  const codes = [...new Set(amounts.flatMap(Object.keys))];
  return codes.map((code) => money(sumOf(code), code)).join(' + ');
}

export const percent = (ratio: number | null): string =>
  ratio === null || Number.isNaN(ratio) ? NONE : `${(100 * ratio).toFixed(1)}%`;

export const signed = (value: number): string => (value < 0 ? `−${-value}` : `+${value}`);

/** For English: `1 rule`, `2 rules`. */
export const plural = (value: number, one: string, many = `${one}s`): string =>
  `${count(value)} ${value === 1 ? one : many}`;

/** `YYYY-MM-DD HH:mm:ss` in the server's time zone, in which its days turn and typed times are read. */
export function dateTime(time: number | string): string {
  return new Date(time).toLocaleString('sv-SE', { timeZone: currentSession().time_zone });
}

export const toTheMinute = (time: number | string): string => dateTime(time).slice(0, -3);

export const timeOfDay = (time: number): string => dateTime(time).slice(11, 16);

export function dayOfYear(time: number): string {
  const timeZone = currentSession().time_zone;
  return new Date(time).toLocaleDateString(locale(), { timeZone, month: 'short', day: 'numeric' });
}

const UNITS = [
  ['year', 365 * DAY],
  ['month', 30 * DAY],
  ['day', DAY],
  ['hour', HOUR],
  ['minute', MINUTE],
] as const;

/** Such as "3 hours ago" or "in 7 days". */
export function fromNow(time: number): string {
  const distance = time - Date.now();
  const unit = UNITS.find(([, length]) => Math.abs(distance) >= length);
  if (!unit) return distance > 0 ? t('1 分钟内', 'within a minute') : t('刚刚', 'just now');
  const text = new Intl.RelativeTimeFormat(locale()).format(
    Math.round(distance / unit[1]),
    unit[0],
  );
  // The rest of the console's Chinese sets numbers off with a space.
  return text.replace(/(\d)(?=\p{Script=Han})/u, '$1 ');
}
