import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DAY, HOUR, MINUTE, SECOND } from '../../lib/clock';
import { INITIAL_STATE } from '../../platform/store/event-tables';
import { BUILT_IN_COUNTERS } from './built-in-counters';
import { SUM_OF_AMOUNTS } from './counter';
import { Entry } from './entry';
import { EntryList } from './entry-list';
import { RELATIONS } from './relations';
import { Summary } from './summary';

const START = Date.parse('2025-01-01');
const entity = (letter: string, number: number) => letter + String(number).padStart(12, '0');
const DEVICE = entity('d', 0);

function entryOf(seq: number, at: number, fields: any = {}) {
  const { scene = 'order', account = 0, amount = 10, flags = 0, decision = 'pass', state } = fields;
  const entities = ` ${DEVICE} ${entity('u', account)} ${entity('c', account % 3)}`;
  const stream = scene === 'order' ? 'order' : 'other';
  const event = {
    seq,
    at,
    scene,
    stream,
    decision,
    bot: 0,
    amount,
    entities,
    rules: ' A ',
    flags,
    place: null,
    traits: null,
    extra: null,
  };
  return new Entry(event as any, { ...INITIAL_STATE, ...state });
}

const reopened = (summary: Summary, counters, now: number) => {
  summary.compact(now);
  return Summary.parse(DEVICE, counters, summary.serialise());
};

it('answers as the events themselves do, through changes, compaction and saving', () => {
  const counters = BUILT_IN_COUNTERS.device!;
  const step = fc.record({
    gap: fc.constantFrom(0, SECOND, 4 * MINUTE, 5 * HOUR, 3 * DAY),
    scene: fc.constantFrom('order', 'login', 'register', 'sms'),
    account: fc.nat(6),
    flags: fc.nat(3),
    decision: fc.constantFrom('pass', 'review'),
    // Changes one of the last few events, as outcomes do.
    back: fc.nat(3),
    state: fc.option(
      fc.record({
        outcome: fc.constantFrom('failure', 'success', 'verified'),
        label: fc.constantFrom(null, null, 'fraud', 'legit'),
      }),
    ),
    saves: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(step, { minLength: 20, maxLength: 80 }), (steps) => {
      const list = new EntryList(DEVICE);
      let summary = new Summary(DEVICE, counters);
      const entries: Entry[] = [];
      let now = START;
      for (const [seq, { gap, back, state, saves, ...fields }] of steps.entries()) {
        now += gap;
        entries.push(entryOf(seq, now, fields));
        for (const counts of [list, summary]) counts.add(entries[seq]!);
        const before = entries[Math.max(0, seq - back)]!;
        const after = new Entry(before.event, { ...before.state, ...state });
        entries[before.event.seq] = after;
        for (const counts of [list, summary]) {
          counts.remove(before);
          counts.add(after);
        }
        if (saves) summary = reopened(summary, counters, now);
      }

      expect(summary.covers(counters, { at: now, timing: 'live' })).toBe(true);
      for (const counter of counters) {
        const since = now - counter.window;
        expect(summary.total(counter, since, Infinity), counter.key).toBe(
          list.total(counter, since, Infinity),
        );
        const lasts = (values) =>
          Object.fromEntries([...values].map(([value, { last }]) => [value, last]));
        if (!counter.distinct) continue;
        expect(lasts(summary.values(counter, since)), counter.key).toEqual(
          lasts(list.values(counter, since, Infinity)),
        );
      }
    }),
  );
});

const ORDERS = { key: 'orders', window: DAY, where: () => true };
const AMOUNTS = { ...ORDERS, key: 'amounts', sum: SUM_OF_AMOUNTS.sum };
const BUYERS = { ...ORDERS, key: 'buyers', distinct: (entry) => entry.entities.account };

it('counts exactly up to 1,000 and within 2% above, in a size that hardly grows', () => {
  const counters = [ORDERS, AMOUNTS];
  let summary = new Summary(DEVICE, counters);
  const amountAt = (seq: number) => (seq % 997 === 0 ? 50_000 : 1 + (seq % 40));
  const total = 80_000;
  for (let seq = 1; seq <= total; seq += 1) {
    summary.add(entryOf(seq, START + seq * SECOND, { amount: amountAt(seq) }));
    if (seq % 5000 === 0) summary = reopened(summary, counters, Infinity);
  }

  for (const count of [1, 200, 999, 1000, 1001, 3000, 20_000, 79_000]) {
    const since = START + (total - count) * SECOND;
    const sum = Array.from({ length: count }, (_, back) => amountAt(total - back)).reduce(
      (left, right) => left + right,
    );
    const error = count <= 1000 ? 0 : 0.02;
    expect(Math.abs(summary.total(ORDERS, since, Infinity) - count)).toBeLessThanOrEqual(
      error * count,
    );
    expect(Math.abs(summary.total(AMOUNTS, since, Infinity) - sum)).toBeLessThanOrEqual(
      error * sum,
    );
  }
  expect(summary.serialise().length).toBeLessThan(100_000);
});

it('estimates very many different values within 2%, and asks for a rebuild once they have gone', () => {
  const summary = new Summary(DEVICE, [BUYERS]);
  const buyers = 150_000;
  for (let seq = 1; seq <= buyers; seq += 1) {
    summary.add(entryOf(seq, START + seq * 100, { account: seq }));
    if (seq % 50_000 === 0) summary.compact(Infinity);
  }
  expect(Math.abs(summary.total(BUYERS, START, Infinity) / buyers - 1)).toBeLessThan(0.02);
  expect(summary.hasAll([BUYERS])).toBe(true);

  summary.add(entryOf(buyers + 1, START + 3 * DAY));
  summary.compact(Infinity);
  expect(summary.hasAll([BUYERS])).toBe(false);
});

it('finds, counts and takes back the values that it has packed', () => {
  const step = fc.record({ account: fc.nat(400), isTakenBack: fc.boolean(), saves: fc.nat(40) });
  fc.assert(
    fc.property(fc.array(step, { minLength: 300, maxLength: 400 }), (steps) => {
      const list = new EntryList(DEVICE);
      let summary = new Summary(DEVICE, [BUYERS]);
      const timeOf = (seq: number) => START + seq * 5 * MINUTE;
      for (const [seq, { account, isTakenBack, saves }] of steps.entries()) {
        const earlier = isTakenBack && seq % 3 === 0 && list.entries.at(-1 - (account % 200));
        for (const counts of [list, summary]) {
          if (earlier) counts.remove(earlier);
          counts.add(entryOf(seq, timeOf(seq), { account }));
        }
        if (saves < 5) summary.total(BUYERS, 0, Infinity);
        if (saves === 0) summary = reopened(summary, [BUYERS], timeOf(seq));
      }
      const since = timeOf(steps.length) - DAY;
      const lasts = (values) => new Map([...values].map(([value, { last }]) => [value, last]));
      const expected = lasts(list.values(BUYERS, since, Infinity));
      expect(lasts(summary.values(BUYERS, since))).toEqual(expected);
      expect(summary.total(BUYERS, since, Infinity)).toBe(expected.size);
      for (let account = 0; account <= 400; account += 1) {
        const buyer = entity('u', account);
        expect(summary.find(BUYERS, buyer, since)?.last).toBe(expected.get(buyer));
      }
    }),
    { numRuns: 20 },
  );
});

it('keeps a value that came once in about 30 bytes, stored or in memory', () => {
  const summary = new Summary(DEVICE, [BUYERS]);
  for (let seq = 0; seq < 1000; seq += 1) summary.add(entryOf(seq, START + seq, { account: seq }));
  const saved = reopened(summary, [BUYERS], START);
  expect(saved.total(BUYERS, 0, Infinity)).toBe(1000);
  expect(Math.max(saved.bytes, saved.serialise().length)).toBeLessThan(32_000);
});

it('does not answer for a time that it has gone past', () => {
  const summary = new Summary(DEVICE, [ORDERS]);
  for (const days of [0, 5, 10]) summary.add(entryOf(days, START + days * DAY));
  const covers = (days: number) =>
    summary.covers([ORDERS], { at: START + days * DAY, timing: 'replay' });
  expect([covers(9), covers(10), covers(11)]).toEqual([false, true, true]);
});

it('keeps only the latest values of a counter that needs no more', () => {
  const { goodDays } = RELATIONS;
  const summary = new Summary(DEVICE, [goodDays]);
  for (let day = 0; day < 300; day += 1) summary.add(entryOf(day, START + day * DAY));
  const saved = reopened(summary, [goodDays], START + 300 * DAY);
  expect(saved.total(goodDays, 0, Infinity)).toBe(goodDays.enoughValues);
  expect(saved.total(goodDays, START + 289.5 * DAY, Infinity)).toBe(10);
});
