import { expect, it } from 'vitest';
import { DAY, SECOND } from '../../lib/clock';
import { RECORDS_A_READ } from '../../platform/store/journal/log-rows';
import { EntryList, MOST_EARLIER, MOST_LATER } from './entry-list';
import { counter } from './measures';
import { Replica } from './replica';
import { LogReader } from '../../platform/store/journal/log-reader';

const MERCHANT = 's000000000000';
const ORDERS = counter('orders_1h');

/** A log in which order number n was placed n seconds after the epoch. */
function logOf(length: number) {
  const recordOf = (seq: number) => [
    ...[seq, seq * SECOND, 'order', 'order', 'pass', 0, 10, ` ${MERCHANT}`, 0],
    ...[null, null, null, null, null, ''],
  ];
  const read = async ({ logs: [[, [after]]] }: any) => {
    const count = Math.min(RECORDS_A_READ, length - after);
    const records = Array.from({ length: count }, (_, index) => recordOf(after + 1 + index));
    return { epoch: 0, records, logs: [[null, null, null, records.map(([seq]) => [seq, 0])]] };
  };
  return new LogReader({ read } as any);
}

async function pastAt(time: number, orders: number) {
  const past = new EntryList(MERCHANT, [0, 30 * DAY]);
  await Replica.from(0, MERCHANT, past).catchUp(logOf(orders), 30 * DAY, time);
  return past;
}

it("holds a very busy entity's past only around the time that is asked for", async () => {
  const time = 100_000 * SECOND;
  const past = await pastAt(time, 250_000);
  expect(past.isOverfull).toBe(false);
  expect(past.total(ORDERS, time - ORDERS.window, time)).toBe(3600);
  expect(past.total(ORDERS, 0, time)).toBeGreaterThanOrEqual(MOST_EARLIER);

  // It answers for no time whose events it has dropped.
  const [, until] = past.span;
  expect(past.total(ORDERS, time, Infinity)).toBe(Math.floor((until - time) / SECOND));
  expect(until).toBeGreaterThanOrEqual(time + MOST_LATER * SECOND);
});

it('holds all of a smaller past', async () => {
  const past = await pastAt(50_000 * SECOND, 60_000);
  expect([past.span, past.total(ORDERS, 0, Infinity)]).toEqual([[0, 30 * DAY], 60_000]);
});
