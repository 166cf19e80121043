import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { giveFeedback } from '../../src/checks/orders/feedback';
import { OrderChecker } from '../../src/checks/orders/order-checker';
import { readEvent } from '../../src/decision/events/read-event';
import { Histories } from '../../src/decision/history/histories';
import { DAY } from '../../src/lib/clock';
import { describeOnBothStores, harnessForSuite } from '../support/stores';

const DAYS = 150;
const habits = fc.record({
  device: fc.nat(2),
  card: fc.nat(3),
  amount: fc.integer({ min: 1, max: 90 }),
  label: fc.constantFrom(null, null, null, null, 'legit', 'fraud'),
  /** How many orders back the label goes. */
  back: fc.nat(DAYS),
});

describeOnBothStores("a regular's back-dated order", (dialect) => {
  const harness = harnessForSuite(dialect);

  it('reads only the latest events, and sees what it would have seen in all of them', async () => {
    const { context, time } = harness;
    const past = fc.sample(habits, { numRuns: DAYS, seed: 7 });
    const later = fc.sample(habits, { numRuns: 6, seed: 8 });
    const projects = [(await harness.client()).project, (await harness.client()).project];
    const orderOf = (order_id: string, { device, card, amount }) => ({
      order_id,
      buyer_id: 'R',
      device_id: `device${device}`,
      payment_id: `card${card}`,
      buyer_phone: '13800138000',
      merchant_id: 'shop',
      amount,
    });
    const labelIn = async (project: string, order: number, label: string | null) =>
      label && giveFeedback(context, project, { order_id: `o${order}`, label });
    context.models.pause();
    for (const [day, habit] of past.entries()) {
      time.now += DAY;
      const data = orderOf(`o${day}`, habit);
      const place = async (project: string) => {
        await context.orders.check({ project }, { flow_id: 'order_risk_v1', data });
        await labelIn(project, day - (habit.back % (day + 1)), habit.label);
      };
      await Promise.all(projects.map(place));
    }

    async function factsIn(project: string) {
      const orders = new OrderChecker({ ...context, histories: new Histories(context) });
      const seen: any[] = [];
      for (const [step, habit] of later.entries()) {
        const created_at = (time.now - (6.5 - step) * DAY) / 1000;
        const data = { ...orderOf(`late${step}`, habit), created_at, replay: step % 3 !== 2 };
        const { event_id } = await orders.check({ project }, { flow_id: 'order_risk_v1', data });
        seen.push((await readEvent(context.store.reader, project, event_id)).detail.facts);
        // Of an order that only the summary has.
        await labelIn(project, step, step % 2 ? 'fraud' : 'legit');
      }
      return seen;
    }

    const reads = vi.spyOn(context.store.journalBackend, 'read');
    const rewound = await factsIn(projects[0]!);
    const logs = (await Promise.all(reads.mock.results.map(({ value }) => value))).flatMap(
      (loaded) => loaded.logs,
    );
    reads.mockRestore();
    await context.store.db.deleteFrom('summaries').execute();
    const whole = await factsIn(projects[1]!);
    // A summary keeps a merchant's month roughly, for live orders too.
    for (const [step, { merchant }] of whole.entries()) {
      const { settled_orders, fraud_share } = rewound[step].merchant;
      expect(Math.abs(settled_orders / merchant.settled_orders - 1)).toBeLessThan(0.2);
      expect(fraud_share ?? 0).toBeCloseTo(merchant.fraud_share ?? 0, 1);
      Object.assign(merchant, { settled_orders, fraud_share });
    }
    expect(rewound).toEqual(whole);
    expect(rewound[0]).toMatchObject({ account: { past_orders: DAYS - 7 } });
    expect(Math.max(...logs.map(([, , , links]) => links.length))).toBeLessThan(DAYS / 3);
  });
});
