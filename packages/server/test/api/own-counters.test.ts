import { expect, it } from 'vitest';
import { backtest } from '../../src/admin/backtest/backtest';
import { erasePerson } from '../../src/admin/privacy/erase';
import { exportPerson } from '../../src/admin/privacy/export';
import { readEvent } from '../../src/decision/events/read-event';
import { DAY, HOUR, MINUTE } from '../../src/lib/clock';
import { clientFor, rulesOf, type Harness } from '../support/harness';
import { describeOnBothStores, harnessForSuite, harnessForTest, newStore } from '../support/stores';

const COMMENTS = {
  id: 'comment',
  kind: 'scene',
  attributes: { vip_level: 'number', post_id: 'string', paid: 'boolean' },
  counters: {
    comments_7d: { per: 'device', window: '7d' },
    commenters: { per: 'attributes.post_id', window: '10m', distinct: 'account' },
    refused: { per: 'account', window: '1h', outcome: 'failure' },
    spent_30d: { per: 'account', scene: 'order', window: '30d', sum: 'order.amount' },
  },
  rules: [
    {
      id: 'FLOOD',
      name: '刷屏',
      weight: 60,
      detail: '{counters.comments_7d} {attributes.post_id}',
      when: 'counters.comments_7d > 3 && attributes.vip_level < 3 && !(email.domain in lists.partners)',
    },
  ],
};

const orderFlow = (counters: object) => ({ id: 'order_risk_v1', counters, rules: [] });

async function siteOn(harness: Harness, flow?: object) {
  const client = await harness.client();
  const { context } = harness;
  const publish = (flow: object) => context.flows.publish(client.project, flow, { author: 'test' });
  if (flow) await publish(flow);
  const countersOf = async ({ event_id }: any) =>
    (await readEvent(context.store.reader, client.project, event_id)).detail.facts.counters ?? {};
  const comment = async (fields: object, deviceId = 'd') =>
    client.post('/v1/verdict', {
      scene: 'comment',
      token: await client.token('comment', { deviceId }),
      ...fields,
    });
  let orders = 0;
  const place = (count: number, fields: (index: number) => object, options = {}) => {
    const batch = Array.from({ length: count }, (_, index) => ({
      order_id: `o${(orders += 1)}`,
      buyer_id: 'B',
      amount: 10,
      ...fields(index),
    }));
    return context.orders.checkBatch(
      { project: client.project },
      { flow_id: 'order_risk_v1', orders: batch },
      options,
    );
  };
  return { ...client, publish, countersOf, comment, place };
}

describeOnBothStores("a project's own scenes, attributes and counters", (dialect) => {
  const harness = harnessForSuite(dialect);

  it('hold a flood, and spare a VIP and a partner', async () => {
    const { comment, signed } = await siteOn(harness, COMMENTS);
    const decisions = [];
    for (let count = 0; count < 4; count += 1) {
      decisions.push((await comment({ attributes: { post_id: '<b>' } })).data);
    }
    expect(decisions.map(({ decision }) => decision)).toEqual(['pass', 'pass', 'pass', 'review']);
    expect(decisions[3].hit_rules[0].desc).toBe('4 <b>');
    expect(rulesOf(await comment({ attributes: { vip_level: '3' } }))).toEqual([]);
    await signed('/v1/list/add', { list: 'partners', type: 'text', value: 'partner.cn' });
    expect(rulesOf(await comment({ email: 'ann@partner.cn' }))).toEqual([]);
    expect((await (await siteOn(harness)).comment({})).body.message).toContain(
      'scene must be one of',
    );
  });

  it('count values, outcomes and sums in their windows', async () => {
    const { comment, countersOf, order, post } = await siteOn(harness, COMMENTS);
    const attributes = { post_id: 7 };
    await order({ order_id: 'A', buyer_id: 'ann', amount: 0.1 });
    await order({ order_id: 'A', buyer_id: 'ann', amount: 99.8 });
    await order({ buyer_id: 'ann', amount: 0.2 });
    await comment({ account_id: 'early', attributes });
    harness.time.now += 11 * MINUTE;
    await comment({ account_id: 'bob', attributes });
    await comment({ account_id: 'other', attributes: { post_id: 8 } });
    await post('/v1/outcome', {
      event_id: (await comment({ account_id: 'ann', attributes })).data.event_id,
      outcome: 'failure',
    });
    const { data } = await comment({ account_id: 'ann', attributes });
    expect(await countersOf(data)).toEqual({
      comments_7d: 5,
      commenters: 2,
      refused: 1,
      spent_30d: 100,
    });
  });

  it('name the attributes that are ignored, refuse long ones, and export the rest', async () => {
    const { comment, project } = await siteOn(harness, COMMENTS);
    const attributes = {
      vip_level: 'gold',
      paid: 'false',
      colour: 'red',
      constructor: 1,
      post_id: '=1+1',
    };
    expect((await comment({ account_id: 'ann', attributes })).data.warnings).toEqual([
      expect.stringMatching(/vip_level.*not a number/),
      expect.stringContaining('attributes.colour'),
      expect.stringContaining('attributes.constructor'),
    ]);
    expect((await comment({ attributes: { post_id: 'x'.repeat(257) } })).body.code).toBe(40001);
    const { events } = await exportPerson(harness.context, project, { account_id: 'ann' });
    expect(events[0]!.detail.facts.attributes).toEqual({ paid: false, post_id: '=1+1' });
  });

  it('count the stored past when new, without a ceiling, and forget whoever is erased', async () => {
    const { place, publish, countersOf, order, project } = await siteOn(harness, orderFlow({}));
    const fields = (index: number) => ({
      buyer_id: `B${index}`,
      ip: '115.192.1.1',
      buyer_email: `${index}@qq.com`,
    });
    for (let batch = 0; batch < 7; batch += 1) {
      await place(100, fields);
      harness.time.now += HOUR;
    }
    await publish(
      orderFlow({
        all: { per: 'project', window: '90d' },
        recent: { per: 'email_domain', window: '150m' },
        buyers: { per: 'ip', window: '7d', distinct: 'account' },
      }),
    );
    expect(await countersOf((await order(fields(0))).data)).toEqual({
      all: 701,
      recent: 201,
      buyers: 100,
    });
    await erasePerson(harness.context, project, { account_id: 'B5' });
    expect(await countersOf((await order(fields(0))).data)).toMatchObject({
      recent: 200,
      buyers: 99,
    });
  });

  it("count a replay's own past, among a busy buyer's later orders and in any order", async () => {
    const { place, countersOf } = await siteOn(
      harness,
      orderFlow({ week: { per: 'account', window: '7d' } }),
    );
    const daysAgo = (days: number) => ({ created_at: (harness.time.now - days * DAY) / 1000 });
    await place(60, (index) => daysAgo(60 - index), { imported: true });
    const ages = [0.5, 58.5, 30.5, 100, 30.25];
    const results = await place(ages.length, (index) => daysAgo(ages[index]!), { imported: true });
    const counts = [];
    for (const result of results) counts.push((await countersOf(result)).week);
    expect(counts).toEqual([8, 3, 8, 1, 9]);
  });

  it('take back what a refused batch had counted', async () => {
    const { place, countersOf, project, order } = await siteOn(
      harness,
      orderFlow({ day: { per: 'account', window: '24h' } }),
    );
    await place(30, () => ({}));
    const quotas = [
      {
        counter: `quota of ${project}`,
        limit: 1,
        unit: 'day' as const,
        endsAt: harness.time.now + DAY,
      },
    ];
    const orders = ['x', 'y'].map((order_id) => ({ order_id, buyer_id: 'B', amount: 1 }));
    await expect(
      harness.context.orders.checkBatch({ project, quotas }, { flow_id: 'order_risk_v1', orders }),
    ).rejects.toThrow('Quota');
    expect(await countersOf((await order({ buyer_id: 'B' })).data)).toEqual({ day: 31 });
  });

  it('work in a backtest, for a counter that was never published', async () => {
    const { comment, project } = await siteOn(harness, { ...COMMENTS, counters: {}, rules: [] });
    for (const device of [...'aaaaabbb']) {
      await comment({}, device);
      harness.time.now += DAY;
    }
    const report = await backtest(harness.context, project, COMMENTS, { limit: 5 });
    expect(report).toMatchObject({ events: 5, truncated: true, rules: [{ hits: 2 }] });
  });

  it('are exact across two instances, with outcomes, and after a restart', async () => {
    const settings = await newStore(dialect);
    const one = await harnessForTest(settings);
    const shared = { ...settings, dataDir: one.dataDir };
    const two = await harnessForTest(shared);
    const counters = {
      own: { per: 'account', window: '24h' },
      all: { per: 'project', window: '24h' },
      declined: { per: 'ip', window: '24h', outcome: 'failure' },
    };
    const site = await siteOn(one, orderFlow(counters));
    const on = ({ url }: Harness) => clientFor(url, site, () => one.time.now);
    const fields = { buyer_id: 'B', ip: '115.192.1.1' };
    const replies = await Promise.all(
      Array.from({ length: 80 }, async (_, index) => {
        const { data } = await on(index % 2 ? one : two).order(fields);
        await on(index % 3 ? one : two).post('/v1/outcome', {
          event_id: data.event_id,
          outcome: 'failure',
        });
        return data;
      }),
    );
    const seen = await Promise.all(replies.map(async (data) => (await site.countersOf(data)).own));
    expect(new Set(seen).size).toBe(80);

    for (const [before, instance] of [one, two, await harnessForTest(shared)].entries()) {
      const { data } = await on(instance).order(fields);
      expect(await site.countersOf(data)).toEqual({
        own: 81 + before,
        all: 81 + before,
        declined: 80,
      });
    }
  });
});
