import { describe, expect, it } from 'vitest';
import { DAY, HOUR, MINUTE, SECOND } from '../../src/lib/clock';
import { rulesOf, type Client } from '../support/harness';
import { harnessForSuite } from '../support/stores';

const harness = harnessForSuite('sqlite');
const DOOR = '浙江省杭州市西湖区文三路478号3栋1702室';
const secondsAgo = (ms: number) => Math.floor((harness.time.now - ms) / SECOND);

async function last(
  client: Client,
  count: number,
  fields: (index: number) => object,
  gap = MINUTE,
) {
  for (let index = 0; index < count - 1; index += 1) {
    await client.order(fields(index));
    harness.time.now += gap;
  }
  return client.order(fields(count - 1));
}

describe('R001 and R015', () => {
  it.each([
    ['one buyer', () => 'B1'],
    ['three buyers', (index: number) => `B${index}`],
  ])('give REVIEW to the third order of new accounts from %s', async (_, buyer) => {
    const client = await harness.client();
    const replies = [];
    for (let index = 0; index < 3; index += 1) {
      const order = {
        buyer_id: buyer(index),
        amount: 299,
        item_count: 3,
        shipping_address: '浙江省杭州市钱塘区白杨街道',
        buyer_phone: '138****1234',
        buyer_registered_at: secondsAgo(DAY),
      };
      replies.push(await client.order(order));
    }
    expect(replies.map(({ data }) => data.decision)).toEqual(['PASS', 'PASS', 'REVIEW']);
    expect(rulesOf(replies[2]!)).toEqual(['R001', 'R015']);
    expect(replies[2]!.data).toMatchObject({
      risk_level: 'MEDIUM',
      execution_time_ms: expect.any(Number),
      details: { order_pattern: 'suspicious_multi_order' },
    });
    expect(replies[2]!.data.hit_rules[0].detail).toBe('该地址24小时内已下3单');
    expect(replies[2]!.data.details.address_risk_score).toBeGreaterThan(
      replies[0]!.data.details.address_risk_score,
    );
  });

  it('count respellings as one address, and other doors apart', async () => {
    const client = await harness.client();
    const spellings = [
      DOOR,
      '杭州西湖区文三路４７８号 三号楼1702',
      '浙江省杭州市西湖區文三路478號3幢1702室（放门口）',
    ];
    expect(
      rulesOf(await last(client, 3, (index) => ({ shipping_address: spellings[index] }))),
    ).toContain('R001');
    expect(rulesOf(await client.order({ shipping_address: DOOR.replace('1702', '1703') }))).toEqual(
      [],
    );
  });

  it('count exactly when 30 orders come at once', async () => {
    const client = await harness.client();
    const replies = await Promise.all(
      Array.from({ length: 30 }, () => client.order({ shipping_address: DOOR })),
    );
    expect(replies.filter((reply) => rulesOf(reply).includes('R001'))).toHaveLength(28);
  });

  it('run their windows on created_at, and see nothing later', async () => {
    const client = await harness.client();
    const at = async (hoursAgo: number) =>
      rulesOf(
        await client.order({ shipping_address: DOOR, created_at: secondsAgo(hoursAgo * HOUR) }),
      );
    expect([await at(100), await at(99), await at(200), await at(77)]).toEqual([
      [],
      [],
      [],
      ['R001'],
    ]);
    expect(await at(50)).not.toContain('R001');
  });

  it('do not take a buyer who is new to riskgate for a new account', async () => {
    const client = await harness.client();
    expect(rulesOf(await client.order({ buyer_id: 'old', amount: 299 }))).toEqual([]);
    await client.post('/v1/verdict', { scene: 'register', account_id: 'new' });
    expect(rulesOf(await client.order({ buyer_id: 'new', amount: 200 }))).not.toContain('R015');
    expect(rulesOf(await client.order({ buyer_id: 'new', amount: 200.01 }))).toContain('R015');
    harness.time.now += 7 * DAY;
    expect(rulesOf(await client.order({ buyer_id: 'new', amount: 299 }))).not.toContain('R015');
  });
});

describe('the default flow', () => {
  it.each([
    [
      'order brushing',
      'R004',
      'suspicious_multi_order',
      6,
      () => ({ buyer_id: 'B', merchant_id: 'M' }),
    ],
    ['coupon farming', 'R009', 'coupon_farming', 4, () => ({ device_id: 'D' })],
    [
      'one phone for many buyers',
      'R008',
      'coupon_farming',
      4,
      () => ({ buyer_phone: '13957123456' }),
    ],
    [
      'card testing',
      'R018',
      'card_testing',
      4,
      (n: number) => ({ buyer_id: 'B', amount: 1, payment_id: `card${n}` }),
    ],
  ])('stops %s', async (_, rule, order_pattern, count, fields) => {
    const reply = await last(await harness.client(), count, fields);
    expect(rulesOf(reply)).toContain(rule);
    expect(reply.data.details.order_pattern).toBe(order_pattern);
    expect(reply.data.decision).not.toBe('PASS');
  });

  it('passes a regular, and stops the takeover of their account', async () => {
    const client = await harness.client();
    const usual = { buyer_id: 'B', device_id: 'own', shipping_address: DOOR, payment_id: 'card' };
    expect(rulesOf(await last(client, 10, () => usual, 3 * DAY))).toEqual([]);
    const elsewhere = { device_id: 'other', shipping_address: '广东省深圳市南山区科苑路8号1栋201' };
    const reply = await client.order({ ...usual, ...elsewhere, amount: 4999 });
    expect(reply.data).toMatchObject({
      decision: 'REVIEW',
      details: { order_pattern: 'account_takeover' },
    });
    expect(rulesOf(reply)).toContain('R014');
  });

  it.each([
    ['a parcel station', { shipping_address: '浙江省杭州市西湖区文三路478号菜鸟驿站' }],
    ["a carrier's IP", { ip: '223.104.1.1' }],
    ['a masked phone', { buyer_phone: '138****1234' }],
    ['a merchant', { merchant_id: 'M' }],
  ])('passes strangers who share %s', async (_, shared) => {
    expect((await last(await harness.client(), 25, () => shared)).data.decision).toBe('PASS');
  });
});

describe('an order counts once', () => {
  const order = { order_id: 'A', buyer_id: 'B', shipping_address: DOOR };

  it('when retried, with or without its request id', async () => {
    const client = await harness.client();
    const replies = await Promise.all(
      [1, 2, 3].map(() => client.order(order, { request_id: 'r' })),
    );
    replies.push(await client.order(order), await client.order(order, { request_id: 'other' }));
    for (const { data } of replies) expect(data).toEqual(replies[0]!.data);
    expect(rulesOf(await client.order({ shipping_address: DOOR }))).toEqual([]);
  });

  it('when sent again with changes, although it is judged afresh', async () => {
    const client = await harness.client();
    await client.signed('/v1/list/add', { list: 'black', type: 'phone', value: '13957123456' });
    for (const amount of [10, 20, 30]) {
      expect(rulesOf(await client.order({ ...order, amount }))).toEqual([]);
    }
    expect((await client.order({ ...order, buyer_phone: '13957123456' })).data.decision).toBe(
      'REJECT',
    );
    expect((await client.signed('/v1/order/result/A')).data.decision).toBe('REJECT');
    expect(rulesOf(await client.order({ shipping_address: DOOR }))).toEqual([]);
  });

  it('and its request id fits no other body', async () => {
    const client = await harness.client();
    await client.order(order, { request_id: 'r' });
    const reply = await client.order({ ...order, amount: 1 }, { request_id: 'r' });
    expect(reply).toMatchObject({ status: 400, body: { code: 40001, request_id: 'r' } });
  });
});

describe('a batch', () => {
  it('is judged in order, and a bad order fails alone', async () => {
    const { signed } = await harness.client();
    const good = (id: string) => ({
      order_id: id,
      buyer_id: id,
      amount: '12.50',
      shipping_address: DOOR,
    });
    const orders = [
      good('1'),
      { order_id: 'x', buyer_id: 'x' },
      good('2'),
      null,
      good('2'),
      good('3'),
    ];
    const { data } = await signed('/v1/order/batch-check', { flow_id: 'order_risk_v1', orders });
    expect(data.results).toMatchObject([
      { order_id: '1', hit_rules: [] },
      { code: 40001, message: 'amount is required' },
      { order_id: '2', hit_rules: [] },
      { code: 40001 },
      { order_id: '2', hit_rules: [] },
      { order_id: '3', hit_rules: [{ detail: '该地址24小时内已下3单' }] },
    ]);
  });
});

describe('a stored result', () => {
  it('is found by order id or request id, in its own project alone', async () => {
    const [client, stranger] = [await harness.client(), await harness.client()];
    const order_id = '订单/2025 #1';
    const { data } = await client.order({ order_id }, { request_id: 'r' });
    for (const id of [encodeURIComponent(order_id), 'r']) {
      expect((await client.signed(`/v1/order/result/${id}`)).data).toMatchObject({
        ...data,
        review: null,
      });
      const missing = await stranger.signed(`/v1/order/result/${id}`);
      expect(missing).toMatchObject({ status: 404, body: { code: 40401 } });
    }
  });

  it('shows the review state and the latest label', async () => {
    const { signed, order } = await harness.client();
    await signed('/v1/list/add', { list: 'grey', type: 'buyer', value: 'B' });
    await order({ order_id: 'A', buyer_id: 'B' });
    for (const label of ['fraud', 'legit']) {
      await signed('/v1/order/feedback', { order_id: 'A', label });
    }
    const { data } = await signed('/v1/order/result/A');
    expect(data).toMatchObject({
      decision: 'REVIEW',
      review: { status: 'pending' },
      label: 'legit',
    });
    expect((await signed('/v1/order/feedback', { order_id: 'none', label: 'fraud' })).status).toBe(
      404,
    );
  });
});
