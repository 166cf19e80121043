import { createHmac } from 'node:crypto';
import { describe, expect, it, vi } from 'vitest';
import { SECOND } from '../../src/lib/clock';
import { call, type Client } from '../support/harness';
import { harnessForSuite, harnessForTest } from '../support/stores';

const harness = harnessForSuite('sqlite');
const CHECK = '/v1/order/risk-check';
const ORDER = {
  order_id: 'A',
  buyer_id: 'B',
  amount: 299,
  shipping_address: '浙江省杭州市钱塘区白杨街道',
};
const REQUEST = { flow_id: 'order_risk_v1', request_id: 'req_1', data: ORDER };
const now = () => Math.floor(harness.time.now / SECOND);

let batches = 0;
function batch({ signed }: Client, size: number) {
  batches += 1;
  const orders = Array.from({ length: size }, (_, n) => ({
    ...ORDER,
    order_id: `${batches}-${n}`,
  }));
  return signed('/v1/order/batch-check', { flow_id: 'order_risk_v1', orders });
}

describe('the signature', () => {
  const escaped = (text: string) =>
    text.replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);

  it.each([
    ['compact', JSON.stringify(REQUEST)],
    ["spaced and escaped, as Python's", escaped(JSON.stringify(REQUEST).replace(/[:,]/g, '$& '))],
    ["indented with a last newline, as Java's", `${JSON.stringify(REQUEST, null, 2)}\n`],
    ['after a byte-order mark', `\ufeff${JSON.stringify(REQUEST)}`],
  ])('covers a body that is %s', async (_, text) => {
    const { body } = await (await harness.client()).signed(CHECK, text);
    expect(body).toMatchObject({
      code: 0,
      message: 'success',
      request_id: 'req_1',
      data: { decision: 'PASS' },
    });
  });

  it('is refused with 40102 when absent, or made for other bytes or another time', async () => {
    const { post, secret } = await harness.client();
    const text = JSON.stringify(REQUEST);
    const sign = (signed: string) => createHmac('sha256', secret).update(signed).digest('hex');
    const send = (signature: string) =>
      post(CHECK, text, { 'x-timestamp': String(now()), 'x-signature': signature });
    for (const wrong of ['', 'zz', sign(`${now()}${text} `), sign(`${now() - 1}${text}`)]) {
      expect(await send(wrong)).toMatchObject({
        status: 401,
        body: { code: 40102, request_id: 'req_1' },
      });
    }
    expect((await send(sign(now() + text).toUpperCase())).status).toBe(200);
  });

  it.each([
    [-301, 40103],
    [-300, 0],
    [300, 0],
    [301, 40103],
  ])('with a clock %i s off gives %i', async (offset, code) => {
    const { signed } = await harness.client();
    expect((await signed(CHECK, REQUEST, String(now() + offset))).body.code).toBe(code);
  });
});

describe('errors', () => {
  it.each([
    [{ order_id: undefined }, 'data.order_id is required'],
    [{ buyer_id: ' ' }, 'data.buyer_id is required'],
    [{ amount: 'much' }, 'data.amount must be a number'],
    [{ amount: -1 }, 'data.amount must not be negative'],
    [{ item_count: 1.5 }, 'data.item_count must be a whole number'],
    [{ order_id: 2 ** 60 }, 'send it as a string'],
    [{ created_at: 'yesterday' }, 'data.created_at must be ISO 8601'],
  ])('40001 names the fault in %j', async (fields, cause) => {
    const { status, body } = await (await harness.client()).order(fields);
    expect([status, body.code]).toEqual([400, 40001]);
    expect(body.message).toContain(cause);
  });

  it.each(['order_risk_v2', 'login'])('40002 is for the flow %s', async (flow_id) => {
    const reply = await (await harness.client()).order({}, { flow_id });
    expect(reply).toMatchObject({ status: 400, body: { code: 40002 } });
  });

  it('40101 is for no key, and for a revoked one', async () => {
    expect(await call(harness.url + CHECK, { method: 'POST' })).toMatchObject({
      status: 401,
      body: { code: 40101 },
    });
    const { key, order } = await harness.client();
    await harness.context.keys.revoke(key);
    expect(await order()).toMatchObject({ status: 401, body: { code: 40101 } });
  });

  it('40301 is for a route outside the scopes', async () => {
    const { order, signed } = await harness.client({ scopes: ['model'] });
    expect(await order()).toMatchObject({ status: 403, body: { code: 40301 } });
    expect((await signed('/v1/model/score', { buyer_id: 'B' })).status).toBe(200);
  });

  it("a fault of our own keeps its particulars from the caller, in each API's code", async () => {
    const { context, client, logs } = await harnessForTest();
    const { order, post, phone } = await client();
    vi.spyOn(context.journal, 'run').mockRejectedValue(new Error('particulars'));
    const replies = [
      await order(),
      await post('/mobile/score', { mobile: '13957123456', from: 'reg' }),
      await phone('/phone/check', { phone: '13957123456', action: 'login' }),
    ];
    expect(replies.map(({ status, body }) => [status, body.code])).toEqual([
      [500, 50001],
      [200, -4],
      [200, 1],
    ]);
    expect(JSON.stringify(replies)).not.toContain('particulars');
    expect(logs.join('')).toContain('particulars');
  });
});

describe('plans', () => {
  it.each([
    ['free', 5],
    ['standard', 50],
    ['pro', 200],
  ] as const)('%s allows %i calls a second', async (plan, qps) => {
    const { order } = await harness.client({ plan });
    const replies = await Promise.all(Array.from({ length: qps + 1 }, () => order()));
    const refused = replies.filter(({ status }) => status !== 200);
    expect(refused).toMatchObject([{ status: 429, body: { code: 42901 } }]);
    expect(refused[0]!.headers.get('retry-after')).toBe('1');
  });

  it.each([
    ['standard', 20],
    ['pro', 50],
    ['enterprise', 100],
  ] as const)('%s takes batches of %i', async (plan, size) => {
    const client = await harness.client({ plan });
    expect((await batch(client, size)).data.results).toHaveLength(size);
    expect((await batch(client, size + 1)).body.code).toBe(40001);
  });

  it('free takes no batch', async () => {
    expect((await batch(await harness.client({ plan: 'free' }), 1)).body.code).toBe(40301);
  });

  it("count each order toward the month, which turns in the server's time zone", async () => {
    harness.time.now = Date.parse('2025-03-31T23:59:00+08:00');
    const client = await harness.client({ plan: 'free', limits: { batch: 100, qps: null } });
    for (let index = 0; index < 9; index += 1) await batch(client, 100);
    await batch(client, 99);
    await client.order({ amount: 'bad' });
    expect((await batch(client, 2)).body.code).toBe(42902);
    expect((await client.signed(CHECK, REQUEST)).status).toBe(200);
    expect((await client.signed(CHECK, REQUEST)).status).toBe(200);

    const over = await client.order();
    expect([over.status, over.body.code, over.headers.get('retry-after')]).toEqual([
      429,
      42902,
      '60',
    ]);
    harness.time.now += 60 * SECOND;
    expect((await client.order()).status).toBe(200);
  });
});
