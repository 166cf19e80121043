import { DAY, SECOND } from '../../lib/clock';
import { parseDatetime } from '../../lib/datetime';
import { cleanTypedText } from '../../lib/typed-text';
import { fault } from './fault';

export const DATE_ORDERS = ['ymd', 'dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

type Ymd = [year: string, month: string, day: string];

const MAX_LENGTH = 60;
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const WEEKDAY = /\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,?|(?:星期|周)[一二三四五六日天]/;
const TIME =
  /(?:^|[ t,]|(?<=日)) ?([上下中]午|凌晨|晚上)? ?(\d{1,2})[:时点](\d{1,2})(?:[:分](\d{1,2}(?:[.,]\d{1,9})?))?[分秒]? ?(am|pm|[上下]午)? ?(?:(?:utc|gmt)?([+-])(\d{1,2}):?(\d\d)?|(z|utc|gmt))?$/;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)(?:[ t]?(\d\d)(\d\d)(\d\d)?(z)?)?$/;
/** Days since 30 December 1899, for the years 1982 to 2091. */
const SERIAL = /^[3-6]\d{4}(?:[.,]\d+)?$/;
export const SERIAL_OF_1970 = 25_569;
const NUMERIC_DATE = /^(\d{1,4})([-/.年]) ?(\d{1,2})[-/.月] ?(\d{1,4})[日号]?$/;
const DAY_THEN_MONTH =
  /^(?<day>\d{1,2})(?:st|nd|rd|th)?[ -](?<month>[a-z]{3})[a-z]*\.?,?[ -](?<year>\d{4}|\d\d)$/;
const MONTH_THEN_DAY =
  /^(?<month>[a-z]{3})[a-z]*\.? (?<day>\d{1,2})(?:st|nd|rd|th)?,? (?<year>\d{4})$/;

function fold(typed: string): string {
  const text = typed.length > MAX_LENGTH ? '' : cleanTypedText(typed).toLowerCase();
  return text.replace(WEEKDAY, '').replace(/\s+/g, ' ').trim();
}

function hourOf(hour: number, half = ''): number {
  if (/am|上午|凌晨/.test(half) && hour === 12) return 0;
  return /pm|下午|晚上/.test(half) || (half === '中午' && hour < 11) ? (hour % 12) + 12 : hour;
}

/** Returns the time of day in ISO 8601, or empty. */
function splitTime(text: string): [date: string, time: string] {
  const match = TIME.exec(text);
  if (!match) return [text, ''];
  const [, before, hour, minute, second = '0', after, sign, zoneHour = '', zoneMinute = '00', utc] =
    match;
  const offset = sign ? `${sign}${zoneHour.padStart(2, '0')}:${zoneMinute}` : '';
  const time = `T${hourOf(Number(hour), before ?? after)}:${minute}:${second}${utc ? 'Z' : offset}`;
  return [text.slice(0, match.index).replace(/,$/, ''), time];
}

/** Returns the orders in which a numeric date can be read. */
function ordersOf([, first = '', separator, second, third = '']: RegExpExecArray): DateOrder[] {
  if (first.length === 4 || separator === '年') return ['ymd'];
  const isFullYear = third.length === 4;
  const fits: Record<DateOrder, boolean> = {
    ymd: !isFullYear && first.length === 2 && Number(second) <= 12 && Number(third) <= 31,
    dmy: Number(second) <= 12 && Number(first) <= 31,
    // Where dots part a date, the day comes first.
    mdy: Number(first) <= 12 && (separator !== '.' || Number(second) > 12),
  };
  return DATE_ORDERS.filter((order) => fits[order]);
}

function readDay(text: string, order: DateOrder | undefined): Ymd | undefined {
  const named = (DAY_THEN_MONTH.exec(text) ?? MONTH_THEN_DAY.exec(text))?.groups;
  if (named) {
    return [named.year ?? '', String(MONTHS.indexOf(named.month ?? '') + 1), named.day ?? ''];
  }

  const match = NUMERIC_DATE.exec(text);
  if (!match) return undefined;
  const [, first = '', , second = '', third = ''] = match;
  const orders = ordersOf(match);
  if (orders.length === 0) return undefined;
  const isAllOne =
    orders.length === 1 || (!orders.includes('ymd') && Number(first) === Number(second));
  const chosen = first.length === 4 ? 'ymd' : (order ?? (isAllOne ? orders[0] : undefined));
  if (!chosen) {
    throw fault('can be read in more than one order: say which with --date-order dmy, mdy or ymd', {
      code: 'cell.date_order',
    });
  }
  if (chosen === 'ymd') return [first, second, third];
  return chosen === 'dmy' ? [third, second, first] : [third, first, second];
}

function toIso(text: string, order: DateOrder | undefined): string {
  if (SERIAL.test(text)) {
    const wallClock = (Number(text.replace(',', '.')) - SERIAL_OF_1970) * DAY;
    return new Date(Math.round(wallClock / SECOND) * SECOND).toISOString().slice(0, -1);
  }
  const [, y, m, d, hour = 0, minute = 0, second = 0, utc = ''] = COMPACT.exec(text) ?? [];
  if (y !== undefined) return `${y}-${m}-${d}T${hour}:${minute}:${second}${utc}`;

  const [date, time] = splitTime(text);
  const [year, month, day] = readDay(date, order) ?? [];
  return year === undefined
    ? text
    : `${year.length === 2 ? '20' : ''}${year}-${month}-${day}${time}`;
}

export function isTimeOfDay(text: string): boolean {
  const [date, time] = splitTime(fold(text));
  return date === '' && time !== '';
}

/** Returns the one order that fits the whole column, which then settles `01/02/2024`. */
export function inferDateOrder(column: string[]): DateOrder | undefined {
  const dates = column
    .map((text) => NUMERIC_DATE.exec(splitTime(fold(text))[0]))
    .filter((match) => match !== null)
    .filter((match) => match[1]?.length !== 4);
  // A date with a short year may be in a format of its own, so it does not settle the others.
  const withFullYear = dates.filter((match) => match[4]?.length === 4);
  const readings = (withFullYear.length > 0 ? withFullYear : dates).map(ordersOf);
  const possible = DATE_ORDERS.filter((order) =>
    readings.every((orders) => orders.length === 0 || orders.includes(order)),
  );
  return possible.length === 1 ? possible[0] : undefined;
}

/** Returns milliseconds. Throws an error whose message follows the cell's text. */
export function readTime(text: string, order: DateOrder | undefined, timeZone: string): number {
  const time = parseDatetime(toIso(fold(text), order), timeZone);
  if (time === null) {
    throw fault('is not a date: write it as 2024-03-09 14:30:00', { code: 'cell.not_date' });
  }
  return time;
}
