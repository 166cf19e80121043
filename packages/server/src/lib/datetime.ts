import { TZDate } from '@date-fns/tz';
import { MINUTE, SECOND } from './clock';
import { invalidInput } from './errors';

const DATETIME =
  /^(\d{4})[-/](\d{1,2})[-/](\d{1,2})(?:[T ] ?(\d{1,2}):(\d{1,2})(?::(\d{1,2})(?:[.,](\d{1,9}))?)?)? ?(Z|[+-]\d{2}(?::?\d{2})?)?$/i;
const UNIX_TIME = /^\d{9,13}(\.\d{1,9})?$/;
/** As seconds this is the year 5138, and as milliseconds 1973. */
const FIRST_MILLISECOND_VALUE = 1e11;
const LATEST_TIME = Date.UTC(2200, 0);

function offsetMinutes(zone: string): number | null {
  if (zone.toUpperCase() === 'Z') return 0;
  const digits = zone.slice(1).replace(':', '');
  const [hours, minutes] = [Number(digits.slice(0, 2)), Number(digits.slice(2))];
  if (hours > 14 || minutes > 59) return null;
  return (hours * 60 + minutes) * (zone.startsWith('-') ? -1 : 1);
}

function parseCalendarTime(text: string, timeZone: string): number | null {
  const match = DATETIME.exec(text);
  if (!match) return null;
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = match
    .slice(1, 7)
    .map((part) => Number(part ?? 0));
  const millisecond = Number((match[7] ?? '').padEnd(3, '0').slice(0, 3));
  const parts = [year, month - 1, day, hour, minute, second, millisecond] as const;

  // Date rolls 30 February over into March, which would misread it silently.
  const wallClock = new Date(Date.UTC(...parts));
  const isRealDay = wallClock.getUTCMonth() === month - 1 && wallClock.getUTCDate() === day;
  if (year < 1970 || !isRealDay || minute > 59 || second > 59) return null;

  if (match[8] === undefined) return new TZDate(...parts, timeZone).getTime();
  const offset = offsetMinutes(match[8]);
  return offset === null ? null : wallClock.getTime() - offset * MINUTE;
}

function parseUnixTime(value: number): number {
  return Math.round(value < FIRST_MILLISECOND_VALUE ? value * SECOND : value);
}

/**
 * Reads ISO 8601, `YYYY-MM-DD HH:mm:ss` or Unix time (seconds or milliseconds) as milliseconds.
 * A datetime that names no zone is in `timeZone`. Returns null for anything else.
 */
export function parseDatetime(value: string | number, timeZone: string): number | null {
  const text = String(value).trim();
  const time = UNIX_TIME.test(text)
    ? parseUnixTime(Number(text))
    : parseCalendarTime(text, timeZone);
  return time !== null && time >= 0 && time < LATEST_TIME ? time : null;
}

/** `YYYY-MM-DD HH:mm:ss` on the wall clock of `timeZone`. */
export function formatDatetime(time: number, timeZone: string): string {
  return new TZDate(time, timeZone).toISOString().slice(0, 19).replace('T', ' ');
}

export type PeriodUnit = 'day' | 'month';

export interface Period {
  start: number;
  end: number;
}

/** The calendar day or month of `timeZone` that holds `time`. */
export function periodAround(time: number, unit: PeriodUnit, timeZone: string): Period {
  const local = new TZDate(time, timeZone);
  const [year, month, day] = [local.getFullYear(), local.getMonth(), local.getDate()];
  const startOf = (step: number): number =>
    unit === 'day'
      ? new TZDate(year, month, day + step, timeZone).getTime()
      : new TZDate(year, month + step, 1, timeZone).getTime();
  return { start: startOf(0), end: startOf(1) };
}

/** As `parseDatetime`, for a request's field: throws `invalid_input` if it cannot be read. */
export function readDatetime(value: string | number, timeZone: string, field: string): number {
  const time = parseDatetime(value, timeZone);
  if (time !== null) return time;
  throw invalidInput(`${field} must be ISO 8601, YYYY-MM-DD HH:mm:ss or Unix seconds`, field, {
    code: 'input.bad_time',
  });
}

/** Every zone's offset is a whole number of these, so the local hour is the same throughout one. */
const QUARTER_HOUR = 15 * MINUTE;
let lastHour = { quarter: NaN, timeZone: '', hour: 0 };

export function localHour(time: number, timeZone: string): number {
  const quarter = Math.floor(time / QUARTER_HOUR);
  if (lastHour.quarter !== quarter || lastHour.timeZone !== timeZone) {
    lastHour = { quarter, timeZone, hour: new TZDate(time, timeZone).getHours() };
  }
  return lastHour.hour;
}
