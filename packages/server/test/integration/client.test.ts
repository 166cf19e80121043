import { afterAll, describe, expect, it } from 'vitest';
import { createClient, RiskgateError } from '../../src';
import { startHarness } from '../support/harness';
import { listenForTest } from '../support/listen';

const harness = await startHarness({}, { clock: Date.now });
const flow_id = 'order_risk_v1';
const order = {
  order_id: '订单/1',
  buyer_id: 'u1',
  amount: 59,
  shipping_address: '北京市海淀区中关村大街1号',
};

afterAll(() => harness.close());

async function connect(keyOptions = {}, options = {}) {
  const { key, secret } = await harness.client(keyOptions);
  return createClient({ url: `${harness.url}/`, key, secret, timeoutMs: 30_000, ...options });
}

/** A server that always gives one error, and the bodies that it was sent. */
async function refusing(status: number, code: number, headers = {}) {
  const bodies: string[] = [];
  const url = await listenForTest(async (request, response) => {
    bodies.push((await request.toArray()).join(''));
    response.writeHead(status, headers).end(JSON.stringify({ code, message: 'refused' }));
  });
  return { bodies, client: createClient({ url, key: 'k', retries: 2, timeoutMs: 30_000 }) };
}

describe('createClient', () => {
  it('signs every order, list and model call', async () => {
    const client = await connect();
    const entry = { list: 'black', type: 'buyer', value: 'u1' } as const;
    expect(await client.checkOrder({ flow_id, data: order })).toMatchObject({ decision: 'PASS' });
    expect(await client.feedback({ order_id: order.order_id, label: 'legit' })).toMatchObject({
      label: 'legit',
    });
    expect(await client.orderResult(order.order_id)).toMatchObject({ label: 'legit' });
    expect(await client.addToList(entry)).toMatchObject(entry);
    expect(await client.checkLists(entry)).toMatchObject({ lists: ['black'] });
    expect(await client.explainBuyer({ buyer_id: 'u1' })).toMatchObject({ score: 100 });
    expect(await client.removeFromList(entry)).toEqual({ removed: true });
  });

  it.each(['verdict', 'order'])(
    'reports outcomes and labels with the %s scope alone',
    async (scope) => {
      const client = await connect({ scopes: [scope] });
      const { event_id } = await (scope === 'order'
        ? client.checkOrder({ flow_id, data: order })
        : client.verdict({ scene: 'login' }));
      expect(await client.outcome({ event_id, outcome: 'failure' })).toEqual({
        event_id,
        outcome: 'failure',
      });
      expect(await client.label({ event_id, label: 'fraud', reason: 'takeover' })).toMatchObject({
        reason: 'takeover',
      });
      await expect(client.outcome({ event_id: 'x', outcome: 'success' })).rejects.toMatchObject({
        kind: 'not_found',
      });
      const other = await connect({ scopes: ['list'] });
      await expect(other.label({ event_id, label: 'legit' })).rejects.toMatchObject({
        kind: 'forbidden',
      });
    },
  );

  it('gives errors as the engine does', async () => {
    const client = await connect();
    const [good, bad] = await client.checkOrders({
      flow_id,
      orders: [order, { ...order, amount: -1 }],
    });
    expect(good).toMatchObject({ decision: 'PASS' });
    expect(bad).toBeInstanceOf(RiskgateError);
    await expect(client.checkOrder({ flow_id: 'x', data: order })).rejects.toMatchObject({
      kind: 'unknown_flow',
    });
    const unsigned = await connect({}, { secret: undefined });
    await expect(unsigned.orderResult('1')).rejects.toMatchObject({ kind: 'bad_signature' });
  });

  it("waits out the server's rate limit", async () => {
    const client = await connect({ limits: { qps: 1 } });
    const calls = [1, 2].map(() => client.checkLists({ type: 'buyer', value: 'u1' }));
    expect(await Promise.all(calls)).toMatchObject([{ hit: false }, { hit: false }]);
  });

  it('retries with one request id, and gives up after its retries', async () => {
    const { client, bodies } = await refusing(429, 42901);
    await expect(client.verdict({ scene: 'login' })).rejects.toMatchObject({
      kind: 'rate_limited',
    });
    expect(bodies).toHaveLength(3);
    expect(new Set(bodies).size).toBe(1);
    expect(JSON.parse(bodies[0]!).request_id).toBeTypeOf('string');
  });

  it.each([
    ['a spent quota', 42902, 1],
    ['a wait past its deadline', 42901, 3600],
  ])('does not retry %s', async (_, code, retryAfterSeconds) => {
    const { client, bodies } = await refusing(429, code, { 'retry-after': retryAfterSeconds });
    await expect(client.verdict({ scene: 'login' })).rejects.toMatchObject({ retryAfterSeconds });
    expect(bodies).toHaveLength(1);
  });
});
