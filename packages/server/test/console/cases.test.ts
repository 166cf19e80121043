import { beforeEach, expect, it } from 'vitest';
import { reportOutcome } from '../../src/checks/outcomes/outcome';
import { HOUR, MINUTE } from '../../src/lib/clock';
import type { Client } from '../support/harness';
import { describeOnBothStores, harnessForSuite } from '../support/stores';
import { allPages, signedIn } from './support';

const HOME = '浙江省杭州市西湖区文化路8号3栋201室';
const STATION = '浙江省杭州市西湖区文三路100号菜鸟驿站';
const HOLD_ALL = {
  id: 'order_risk_v1',
  rules: [
    { id: 'HOLD', name: 'Hold', when: 'true', decision: 'review' },
    { id: 'LARGE', name: 'Large', when: 'order.amount > 500', weight: 60 },
  ],
};

describeOnBothStores('cases', (dialect) => {
  const harness = harnessForSuite(dialect);
  let shop: Client;
  let reviewer: Awaited<ReturnType<typeof signedIn>>;
  beforeEach(async () => {
    shop = await harness.client();
    reviewer = await signedIn(harness, 'reviewer', shop.project);
    await harness.context.flows.publish(shop.project, HOLD_ALL, { author: 'test' });
  });

  async function hold(...orders: object[]) {
    const ids: string[] = [];
    for (const fields of orders) {
      harness.time.now += MINUTE;
      ids.push((await shop.order(fields)).data.event_id);
    }
    return ids;
  }
  const search = async (input = {}) => (await reviewer('POST cases/search', input)).data;
  const groups = async (input = {}) => (await search(input)).items.map((one: any) => one.event_ids);
  const resultOf = async (id: string) => (await shop.signed(`/v1/order/result/${id}`)).data;

  it('joins a regular, and a ring through whatever its members share', async () => {
    const regular = await hold(...Array(18).fill({ buyer_id: 'regular' }));
    const ring = await hold(
      { device_id: 'ring-phone-1', shipping_address: HOME },
      { payment_id: 'card-4471', buyer_phone: '13905711234' },
      { buyer_phone: '+86 139 0571 1234' },
      { device_id: 'ring-phone-1', payment_id: 'card-4471' },
      { shipping_address: HOME },
    );
    expect(await groups()).toEqual([regular, ring]);
    const { data } = await reviewer(`GET cases/${ring[2]}`);
    expect(data).toMatchObject({
      id: ring[0],
      accounts: 5,
      amounts: { CNY: 495 },
      state: 'pending',
    });
    const shared = data.participants.filter(({ event_ids }: any) => event_ids.length > 1);
    expect(shared.map(({ type }: any) => type).sort()).toEqual([
      'address',
      'device',
      'payment',
      'phone',
    ]);
  });

  it('never joins strangers through an IP, a parcel station, a merchant or a masked phone', async () => {
    const common = {
      ip: '115.192.3.4',
      shipping_address: STATION,
      merchant_id: 'm1',
      buyer_phone: '138****1234',
    };
    expect(await groups()).toEqual([]);
    const ids = await hold(common, common, common);
    expect(await groups()).toEqual(ids.map((id) => [id]));
  });

  it('adds up each currency apart, and does not take many yen for a large amount', async () => {
    const [small] = await hold(
      { buyer_id: 'li', amount: 20 },
      { buyer_id: 'li', amount: 3000, currency: 'JPY' },
    );
    const [large] = await hold({ amount: 450 });
    expect((await reviewer('POST cases/search', { sort: 'amount' })).data.items).toMatchObject([
      { id: large },
      { id: small, amounts: { CNY: 20, JPY: 3000 } },
    ]);
  });

  it('searches, sorts and pages whole cases', async () => {
    const [small] = await hold({ amount: 5 });
    const pair = await hold(
      { buyer_id: 'li', amount: 400, order_id: 'SO-7' },
      { buyer_id: 'li', amount: 400 },
    );
    const [large] = await hold({ amount: 600 });
    const firsts = async (sort: string) => (await search({ sort })).items.map(({ id }: any) => id);
    expect(await firsts('newest')).toEqual([large, pair[0], small]);
    expect(await firsts('amount')).toEqual([pair[0], large, small]);
    expect(await firsts('score')).toEqual([large, small, pair[0]]);
    expect(await firsts('orders')).toEqual([pair[0], small, large]);
    expect(await groups({ q: 'so-7' })).toEqual([pair]);
    expect(await groups({ q: 'nobody' })).toEqual([]);

    await hold(...Array(24).fill({}));
    const pages = await allPages((cursor) => reviewer('POST cases/search', { cursor }));
    expect(pages.map((page) => page.length)).toEqual([25, 2]);
    expect(await search()).toMatchObject({ cases: 27, orders: 28, truncated: false });
  });

  it('decides the orders that were seen, and leaves one that joined since', async () => {
    const device = { device_id: 'ring-phone-2' };
    const seen = await hold({ ...device, order_id: 'A' }, { ...device, order_id: 'B' });
    const { participants } = (await reviewer(`GET cases/${seen[0]}`)).data;
    const late = await hold(device);
    const decision = { ids: seen, outcome: 'rejected', list: [participants[0].entity] };
    expect((await reviewer('POST cases/decide', decision)).body.field).toBe('reason');
    const reply = await reviewer('POST cases/decide', { ...decision, reason: 'fraud' });

    expect(reply.data).toEqual({ decided: 2, skipped: [], unlisted: [] });
    expect(await resultOf('B')).toMatchObject({ final_decision: 'REJECT', label: 'fraud' });
    expect([await groups(), await groups({ state: 'rejected' })]).toEqual([[late], [seen]]);
    expect((await shop.order(device)).data.decision).toBe('REJECT');
  });

  it('marks the owner of a stolen account as the victim', async () => {
    const ids = await hold({});
    await reviewer('POST cases/decide', { ids, outcome: 'rejected', reason: 'takeover' });
    expect((await reviewer(`GET events/${ids[0]}`)).data).toMatchObject({
      label: 'fraud',
      label_reason: 'takeover',
    });
  });

  it("tells what a stolen account's owner had used from what the thief brought", async () => {
    const owner = { buyer_id: 'li', buyer_phone: '13905711234', buyer_email: 'li@163.com' };
    await reviewer('POST cases/decide', { ids: await hold(owner), outcome: 'approved' });
    const ids = await hold({ ...owner, device_id: 'thief', shipping_address: HOME });
    const { participants } = (await reviewer(`GET cases/${ids[0]}`)).data;
    const owners = (await reviewer('POST cases/owners', { ids })).data;
    const types = participants
      .filter(({ entity }) => owners.includes(entity))
      .map(({ type }) => type);
    expect(types).toEqual(['account', 'phone', 'mailbox']);
  });

  it('drops an order that was sent again with changes, and keeps one that only got an outcome', async () => {
    const order = { order_id: 'changed', buyer_id: 'li' };
    const [, other, again] = await hold(order, {}, { ...order, amount: 120 });
    await reportOutcome(harness.context, shop.project, { event_id: other, outcome: 'success' });
    expect(await groups()).toEqual([[other], [again]]);
  });

  it('labels nobody for a rejection that is not about fraud', async () => {
    const ids = await hold({ order_id: 'out-of-stock' });
    await reviewer('POST cases/decide', { ids, outcome: 'rejected', reason: 'other' });
    expect(await resultOf('out-of-stock')).toMatchObject({ final_decision: 'REJECT', label: null });
  });

  it("skips what another reviewer decided first, and never touches another project's orders", async () => {
    const ids = await hold({}, {});
    const outsider = await signedIn(harness, 'admin', 'default');
    expect((await outsider('POST cases/decide', { ids, outcome: 'approved' })).status).toBe(404);
    expect((await outsider('POST cases/claim', { ids, action: 'claim' })).status).toBe(404);
    await reviewer('POST cases/decide', { ids: [ids[0]], outcome: 'rejected', reason: 'fraud' });
    expect((await reviewer('POST cases/decide', { ids, outcome: 'approved' })).data).toMatchObject({
      decided: 1,
      skipped: [{ id: ids[0], code: 'review.decided' }],
    });
  });

  it('keeps a claimed case from others until it is taken over, released or a shift old', async () => {
    const ids = await hold({ buyer_id: 'li' });
    const other = await signedIn(harness, 'reviewer', shop.project);
    const claim = (user: typeof other, action: string) => user('POST cases/claim', { ids, action });
    const holder = async () => (await search()).items[0].claimed_by[0] ?? null;
    await claim(reviewer, 'claim');
    const [later, free] = await hold({ buyer_id: 'li' }, {});
    expect(await groups({ claimed: 'mine' })).toEqual([[...ids, later]]);
    expect(await groups({ claimed: 'nobody' })).toEqual([[free]]);

    expect((await claim(other, 'claim')).body.code).toBe('review.claimed');
    await claim(other, 'release');
    expect((await other('POST cases/decide', { ids, outcome: 'approved' })).data.decided).toBe(0);
    await claim(other, 'take_over');
    expect(await holder()).toBe(other.user);
    await claim(other, 'release');
    expect(await holder()).toBeNull();
    await claim(other, 'claim');
    harness.time.now += 8 * HOUR;
    expect(await holder()).toBeNull();
  });

  it('finds an event by its reference in any project, as people pass it on', async () => {
    const [id] = await hold({});
    const support = await signedIn(harness, 'viewer', 'default');
    const find = async (q: string) => (await support('POST events/reference', { q })).data;
    const inGroups = id!.toUpperCase().replace(/.{4}/g, '$& ');
    for (const typed of [
      id!,
      inGroups,
      `请求被拒绝（编号：${id}）`,
      `Refused. Reference: ${id}.`,
    ]) {
      expect(await find(typed), typed).toEqual({ id, project: shop.project });
    }
    expect(await find('13800001111')).toBeNull();
  });
});
