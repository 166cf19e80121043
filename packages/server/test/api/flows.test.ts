import { describe, expect, it } from 'vitest';
import { backtest } from '../../src/admin/backtest/backtest';
import { DAY, SECOND } from '../../src/lib/clock';
import { rulesOf } from '../support/harness';
import { harnessForSuite } from '../support/stores';

const harness = harnessForSuite('sqlite');
const LARGE = {
  id: 'LARGE',
  name: '大额',
  when: 'order.amount > 1000',
  weight: 50,
  detail: '{order.amount}元',
};
const flowOf = (...rules: object[]) => ({ id: 'order_risk_v1', rules });

async function shop() {
  const client = await harness.client();
  const { context } = harness;
  const publish = (flow: object, basedOn?: number) =>
    context.flows.publish(client.project, flow, { author: 'test', basedOn });
  const replay = (flow: object, options = {}) => backtest(context, client.project, flow, options);
  return { ...client, publish, replay };
}

describe('a published flow', () => {
  it('decides the next order, in its own project, until it is rolled back', async () => {
    const [{ publish, order, project }, other] = [await shop(), await shop()];
    await publish(flowOf(LARGE));
    expect((await order({ amount: 1200 })).data).toMatchObject({
      decision: 'REVIEW',
      flow_version: 1,
      hit_rules: [{ rule_id: 'LARGE', rule_name: '大额', detail: '1200元' }],
    });
    expect((await other.order({ amount: 1200 })).data.decision).toBe('PASS');
    await harness.context.flows.rollBack(project, 'order_risk_v1', 0, 'test');
    expect((await order({ amount: 1200 })).data).toMatchObject({
      decision: 'PASS',
      flow_version: 2,
    });
  });

  it('can have an id of its own', async () => {
    const { publish, order } = await shop();
    await publish({ id: 'gift_cards', rules: [{ ...LARGE, decision: 'reject' }] });
    expect((await order({ amount: 1200 }, { flow_id: 'gift_cards' })).data.decision).toBe('REJECT');
  });

  it("moves a scene's thresholds and leaves the other scenes alone", async () => {
    const { publish, post, project } = await shop();
    const { flow } = await harness.context.flows.active(project, 'register');
    await publish({ ...flow, thresholds: { review: 30, reject: 60 } });
    const decide = async (scene: string) =>
      (await post('/api/risk-score', { scene, mobile: '17012345678' })).data.decision;
    expect([await decide('register'), await decide('coupon')]).toEqual(['review', 'pass']);
  });

  it('records a shadow rule without counting or showing it', async () => {
    const { publish, order, project } = await shop();
    await publish(flowOf({ ...LARGE, shadow: true }));
    expect((await order({ amount: 1200 })).data).toMatchObject({ risk_score: 0, hit_rules: [] });
    const events = harness.context.store.reader.selectFrom('events').select('rules');
    expect(await events.where('project', '=', project).execute()).toEqual([{ rules: ' LARGE ' }]);
  });

  it('goes on when one rule fails while running', async () => {
    const { publish, order } = await shop();
    await publish(flowOf({ ...LARGE, id: 'BROKEN', when: '1 / order.item_count > 0' }, LARGE));
    expect(rulesOf(await order({ amount: 1200 }))).toEqual(['LARGE']);
    expect(harness.logs.join('')).toContain('BROKEN');
  });

  it('is not overwritten by a draft that began before it', async () => {
    const { publish } = await shop();
    await publish(flowOf(LARGE), 0);
    await expect(publish(flowOf(), 0)).rejects.toMatchObject({ kind: 'conflict' });
  });
});

describe('a backtest', () => {
  it('tells what would change, with precision and recall, and changes nothing', async () => {
    const { order, signed, replay } = await shop();
    const past = [
      [1100, 'fraud'],
      [1200, 'fraud'],
      [1300, 'legit'],
      [1400],
      [50, 'fraud'],
      [60, 'fraud'],
      [70],
    ];
    for (const [amount, label] of past) {
      await order({ order_id: `O${amount}`, amount });
      if (label) await signed('/v1/order/feedback', { order_id: `O${amount}`, label });
    }
    expect(await replay(flowOf(LARGE))).toMatchObject({
      events: 7,
      changed: 4,
      transitions: [{ from: 'pass', to: 'review', count: 4 }],
      recorded: { recall: 0, precision: null },
      draft: { precision: 2 / 3, recall: 2 / 4 },
      rules: [{ id: 'LARGE', hits: 4, fraud: 2, legit: 1 }],
    });
    expect(await replay(flowOf(LARGE), { limit: 3 })).toMatchObject({ events: 3, truncated: true });
    expect((await order({ amount: 1200 })).data.decision).toBe('PASS');
  });

  it('uses only what was known at the time of each order', async () => {
    const { order, signed, replay } = await shop();
    const daysAgo = (days: number) => (harness.time.now - days * DAY) / SECOND;
    await order({ order_id: 'first', buyer_id: 'B', created_at: daysAgo(9) });
    await signed('/v1/order/feedback', { order_id: 'first', label: 'fraud', at: daysAgo(5) });
    await order({ order_id: 'before', buyer_id: 'B', created_at: daysAgo(7), replay: true });
    await order({ order_id: 'after', buyer_id: 'B', created_at: daysAgo(3), replay: true });
    const report = await replay(flowOf({ ...LARGE, when: 'account.fraud_orders > 0' }));
    expect(report.rules[0]!.hits).toBe(1);
  });

  it('finds no change in the flow that decided, across pages of events', async () => {
    const { order, replay, project } = await shop();
    await Promise.all(
      Array.from({ length: 130 }, (_, n) =>
        order({ buyer_id: `B${n % 9}`, device_id: `D${n % 5}` }),
      ),
    );
    const report = await replay(
      (await harness.context.flows.active(project, 'order_risk_v1')).flow,
    );
    expect(report).toMatchObject({ events: 130, changed: 0, truncated: false });
    expect(report.draft.decisions.pass).toBeLessThan(130);
  });
});
