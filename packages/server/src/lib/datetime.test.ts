import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatDatetime, localHour, parseDatetime, periodAround } from './datetime';

const ZONE = 'Asia/Shanghai';
const NOON = Date.parse('2025-03-10T04:00:00Z');
const times = fc.integer({ min: Date.UTC(2002, 0), max: Date.UTC(2100, 0) });
const zones = fc.constantFrom(ZONE, 'UTC', 'Asia/Kathmandu', 'America/New_York');

it.each([
  '2025-03-10 12:00:00',
  '2025/3/10 12:00',
  ' 2025-03-10T12:00:00.000 ',
  '2025-03-10T04:00:00Z',
  '2025-03-10T12:00:00+0800',
  '2025-03-09T23:00:00-05:00',
  NOON / 1000,
  String(NOON / 1000),
  NOON,
])('reads %j', (typed) => {
  expect(parseDatetime(typed, ZONE)).toBe(NOON);
});

it.each([
  '',
  'today',
  '2025-02-30',
  '2025-13-01',
  '2025-03-10 24:00',
  '2025-03-10 12:60',
  '2025-03-10T12:00+25:00',
  '1969-12-31',
  20250310,
  -1,
  NaN,
])('refuses %j', (typed) => expect(parseDatetime(typed, ZONE)).toBeNull());

it('reads back what it writes', () => {
  fc.assert(
    fc.property(times, (time) => {
      expect(parseDatetime(formatDatetime(time, ZONE), ZONE)).toBe(time - (time % 1000));
      expect(parseDatetime(new Date(time).toISOString(), ZONE)).toBe(time);
    }),
  );
});

it('gives periods that hold the time, begin at midnight and leave no gap', () => {
  fc.assert(
    fc.property(times, fc.constantFrom('day', 'month'), zones, (time, unit, zone) => {
      const { start, end } = periodAround(time, unit, zone);
      expect(start <= time && time < end).toBe(true);
      expect(formatDatetime(start, zone)).toMatch(unit === 'day' ? /00:00:00$/ : /-01 00:00:00$/);
      expect(periodAround(end, unit, zone).start).toBe(end);
    }),
  );
});

it('gives the hour on the wall clock', () => {
  fc.assert(
    fc.property(times, zones, (time, zone) => {
      expect(localHour(time, zone)).toBe(Number(formatDatetime(time, zone).slice(11, 13)));
    }),
  );
});
