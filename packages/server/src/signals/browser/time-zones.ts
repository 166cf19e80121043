import { memoize } from './memoize';

const CACHED_ZONES = 1000;
const [JANUARY, JULY] = [0, 6];

function offsetAt(format: Intl.DateTimeFormat, time: number): number {
  const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d+):(\d+)/.exec(format.format(time)) ?? [];
  return (Number(hours) * 60 + Number(minutes)) * (sign === '+' ? -1 : 1);
}

/** A zone's winter and summer offsets, signed as `getTimezoneOffset` is. None if it is unknown. */
export const seasonalOffsets = memoize(CACHED_ZONES, (timeZone: string): number[] => {
  try {
    const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
    const year = new Date().getUTCFullYear();
    return [JANUARY, JULY].map((month) => offsetAt(format, Date.UTC(year, month, 15)));
  } catch {
    return [];
  }
});
