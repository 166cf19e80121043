import { expect, it, onTestFinished, vi } from 'vitest';
import { OrderChecker } from '../../src/checks/orders/order-checker';
import { readEvent } from '../../src/decision/events/read-event';
import { Histories } from '../../src/decision/history/histories';
import { DAY } from '../../src/lib/clock';
import type { Harness } from '../support/harness';
import { describeOnBothStores, harnessForSuite } from '../support/stores';
import { Campaigns } from '../../src/decision/campaigns/campaigns';
import { fillInPast } from '../../src/entry/services/upgrade';

const SMALL = { cacheBytes: 20_000, awaitedRecords: 100 };

async function shopOn({ context, client }: Harness) {
  const { project } = await client();
  let orders = new OrderChecker({ ...context, histories: new Histories(context, SMALL) });
  let placed = 0;
  async function place(count: number, fields: (index: number) => object = () => ({})) {
    const batch = Array.from({ length: count }, (_, index) => ({
      order_id: `o${(placed += 1)}`,
      buyer_id: `B${placed}`,
      merchant_id: 'shop',
      amount: 10,
      ...fields(index),
    }));
    const request = { flow_id: 'order_risk_v1', orders: batch };
    const last: any = (await orders.checkBatch({ project }, request)).at(-1);
    const { detail } = await readEvent(context.store.lookup, project, last.event_id);
    return { ...last, counters: detail.facts.counters };
  }
  return {
    place,
    publish: (counters: object, rules: object[] = []) =>
      context.flows.publish(project, { id: 'order_risk_v1', counters, rules }, { author: 'test' }),
    project,
    restart(parts = {}) {
      orders = new OrderChecker({ ...context, histories: new Histories(context, SMALL), ...parts });
    },
  };
}

/** Collects all that is read of the log from now on, in the journal and beside it. */
function watchReads({ context }: Harness) {
  const backend = context.store.journalBackend;
  const loads: any[] = [];
  const noting = (load: any) => async (reads: unknown) => {
    const loaded = await load(reads);
    loads.push(loaded);
    return loaded;
  };
  const { transact, read } = backend;
  const spies = [
    vi.spyOn(backend, 'read').mockImplementation(noting(read)),
    vi
      .spyOn(backend, 'transact')
      .mockImplementation((locks, work, after) =>
        transact(locks, (tx) => work({ ...tx, load: noting(tx.load) }), after),
      ),
  ];
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
  return loads;
}

describeOnBothStores('a busy entity', (dialect) => {
  const harness = harnessForSuite(dialect);

  it('has its summary loaded once after a restart, even if that is larger than the cache', async () => {
    const { place, publish, restart } = await shopOn(harness);
    await publish({ buyers: { per: 'project', window: '30d', distinct: 'account' } });
    for (let batch = 0; batch < 3; batch += 1) await place(100, () => ({ merchant_id: undefined }));
    restart();
    const loads = watchReads(harness);
    for (let count = 301; count <= 305; count += 1) {
      expect((await place(1)).counters).toEqual({ buyers: count });
    }
    expect(loads.flatMap(({ logs }) => logs).filter(([, , body]) => body)).toHaveLength(1);
  });

  it('is counted for a new project-wide counter before that is in force', async () => {
    const { place, publish } = await shopOn(harness);
    for (let batch = 0; batch < 2; batch += 1) await place(100);
    await publish({ all: { per: 'project', window: '30d' } });
    const loads = watchReads(harness);
    expect((await place(1)).counters).toEqual({ all: 201 });
    expect(loads.flatMap(({ records }) => records).length).toBeLessThan(50);
  });

  it('holds up no decision while it is counted, and no rule reads its missing count', async () => {
    const { place, publish } = await shopOn(harness);
    for (let batch = 0; batch < 2; batch += 1) await place(100);
    await publish(
      { sold: { per: 'merchant', window: '30d' }, own: { per: 'account', window: '1d' } },
      [
        { id: 'NEW_SHOP', name: 'New shop', when: 'counters.sold < 5', weight: 60 },
        { id: 'FIRST', name: 'First order', when: 'counters.own == 1', weight: 5 },
      ],
    );
    const first = await place(1);
    expect(first.hit_rules.map(({ rule_id }: any) => rule_id)).toContain('FIRST');
    expect([first.decision, first.warnings]).toEqual([
      'PASS',
      [expect.stringContaining('counters.sold is still being counted')],
    ]);

    let [sold, later] = [201, first];
    for (; later.warnings.length > 0; sold += 1) later = await place(1);
    expect(later.counters).toEqual({ sold, own: 1 });
  });

  it('leaves no decision to read what came while the past was read for campaigns', async () => {
    const { place, restart, project } = await shopOn(harness);
    await place(20);
    let release;
    const held = new Promise((resolve) => (release = resolve));
    const { store } = harness.context;
    const reader = store.reader.withPlugin({
      transformQuery: ({ node }) => node,
      transformResult: ({ result }) => held.then(() => result),
    });
    const campaigns = new Campaigns({ ...harness.context, store: { ...store, reader } }, 10);
    restart({ campaigns });
    for (let batch = 0; batch < 2; batch += 1) await place(100);
    release();
    const { watch } = await campaigns.read(project);
    await watch.loading;

    const loads = watchReads(harness);
    await place(1);
    expect(loads.flatMap(({ records }) => records).length).toBeLessThan(50);
    expect(watch.index.size).toBe(221);
  });

  it('holds up no decision for all that another process has stored meanwhile', async () => {
    const { place, publish, restart, project } = await shopOn(harness);
    const { context } = harness;
    await publish({ all: { per: 'project', window: '30d' } });
    const parts = { campaigns: new Campaigns(context), histories: new Histories(context, SMALL) };
    restart(parts);
    await place(30);
    restart();
    for (let batch = 0; batch < 16; batch += 1) {
      await place(100, () => ({ merchant_id: undefined }));
    }

    restart(parts);
    const { watch } = await parts.campaigns.read(project);
    const { loading } = watch;
    let later = await place(1);
    expect(later.warnings).toEqual([expect.stringContaining('still being counted')]);
    expect(watch.loading).not.toBe(loading);
    await watch.loading;
    let all = 1631;
    for (; later.warnings.length > 0; all += 1) later = await place(1);
    expect([later.counters, watch.isLoaded, watch.index.size]).toEqual([{ all }, true, all]);
  });

  it('is summarised from the events that its counters can see, without a read of the older ones', async () => {
    const { place, restart } = await shopOn(harness);
    for (let batch = 0; batch < 2; batch += 1) await place(100);
    harness.time.now += 60 * DAY;
    await place(1);
    await harness.context.store.db.deleteFrom('summaries').execute();
    restart();
    const loads = watchReads(harness);
    await place(1);
    expect(loads.flatMap(({ records }) => records).length).toBeLessThan(10);
  });

  it("gets a summary with its project's own counters after an upgrade", async () => {
    const { place, publish, restart } = await shopOn(harness);
    const { context } = harness;
    await publish({ sold: { per: 'merchant', window: '30d' } });
    for (let batch = 0; batch < 2; batch += 1) await place(100);
    await context.store.db.deleteFrom('summaries').execute();
    await context.store.db
      .insertInto('meta')
      .values({ name: 'upgrade:summaries', value: 'due' })
      .execute();
    await fillInPast(context);
    restart();
    expect(await place(1)).toMatchObject({ counters: { sold: 201 }, warnings: [] });
  });

  it("has each event of its past read once for a replay, in however many of a buyer's logs", async () => {
    const { place } = await shopOn(harness);
    const regular = { buyer_id: 'R', device_id: 'd', payment_id: 'c', buyer_phone: '13800138000' };
    await place(60, () => regular);
    harness.time.now += 2 * DAY;
    await place(30, () => regular);
    const loads = watchReads(harness);
    await place(2, () => ({
      ...regular,
      replay: true,
      created_at: (harness.time.now - DAY) / 1000,
    }));
    expect(loads.flatMap(({ records }) => records).length).toBeLessThan(2 * 90);
  });
});
