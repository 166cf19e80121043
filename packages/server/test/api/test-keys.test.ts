import { sql } from 'kysely';
import { afterAll, describe, expect, it } from 'vitest';
import { startHarness } from '../support/harness';

const harness = await startHarness();
afterAll(() => harness.close());

/** Every row of every table. */
async function wholeStore() {
  const { db } = harness.context.store;
  const tables = await db.introspection.getTables();
  const rows = tables.map(({ name }) => sql`select * from ${sql.table(name)}`.execute(db));
  return (await Promise.all(rows)).map((result) => result.rows);
}

describe.each([
  ['pass', 'PASS'],
  ['review', 'REVIEW'],
  ['reject', 'REJECT'],
] as const)('a test key for %s', (decision, orderDecision) => {
  it('always gets that decision, and stores nothing', async () => {
    const real = await harness.client();
    await real.signed('/v1/list/add', { list: 'black', type: 'buyer', value: 'mallory' });
    const client = await harness.client({ project: real.project, test: decision });
    const bot = await client.token('login', { bot: true });
    const realEvent = (await real.post('/v1/verdict', { scene: 'login' })).data.event_id;
    const before = await wholeStore();

    for (const [token, token_status] of [
      [bot, 'valid'],
      [bot, 'valid'],
      ['', 'missing'],
      ['forged', 'invalid'],
    ]) {
      const { data } = await client.post('/v1/verdict', {
        scene: 'login',
        token,
        account_id: 'mallory',
      });
      expect(data).toMatchObject({ decision, token_status, test: true });
    }
    const fixed = { decision: orderDecision, order_id: 'A1', test: true };
    expect((await client.order({ order_id: 'A1', buyer_id: 'mallory' })).data).toMatchObject(fixed);
    const orders = [{ order_id: 'A1', buyer_id: 'u', amount: 1 }, {}];
    const batch = await client.signed('/v1/order/batch-check', {
      flow_id: 'order_risk_v1',
      orders,
    });
    expect(batch.data.results).toMatchObject([fixed, { code: 40001 }]);
    const feedback = await client.signed('/v1/order/feedback', { order_id: 'A1', label: 'fraud' });
    expect(feedback.data).toMatchObject({ label: 'fraud', test: true });
    for (const path of ['/v1/outcome', '/v1/feedback']) {
      const report = { event_id: realEvent, outcome: 'verified', label: 'fraud' };
      expect((await client.post(path, report)).data).toMatchObject({ test: true });
    }
    expect((await client.signed('/v1/order/result/A1')).status).toBe(404);
    const score = await client.post('/api/risk-score', { mobile: '13800138000' });
    expect(score.data).toMatchObject({ decision, test: true });
    const site = await client.post('/v1/siteverify', { secret: client.key, response: 'any' });
    expect(site.body).toMatchObject({ success: decision === 'pass', decision, test: true });

    expect(await wholeStore()).toEqual(before);
  });
});

describe('a test key', () => {
  it('has its requests validated', async () => {
    const client = await harness.client({ test: 'pass' });
    expect((await client.post('/v1/verdict', {})).body.code).toBe(40001);
    expect((await client.post('/v1/verdict', { scene: 'signin' })).body.code).toBe(40001);
    expect((await client.order({}, { flow_id: 'none' })).body.code).toBe(40002);
    expect((await client.order({ amount: -1 })).body.code).toBe(40001);
  });

  it("cannot read or change the project's real data", async () => {
    const client = await harness.client({ test: 'pass' });
    const entry = { list: 'white', type: 'buyer', value: 'u1', account_id: 'u1' };
    for (const path of ['list/add', 'list/check', 'privacy/export', 'privacy/erase']) {
      expect((await client.signed(`/v1/${path}`, entry)).body).toMatchObject({
        code: 40301,
        message: expect.stringContaining('test key'),
      });
    }
  });

  it('stays a test key, and a real key stays real', async () => {
    const [test, real] = [await harness.client({ test: 'pass' }), await harness.client()];
    const { keys } = harness.context;
    expect((await keys.update(test.id, { test: null } as any)).test).toBe('pass');
    expect((await keys.update(real.id, { test: 'pass' } as any)).test).toBe(null);
    expect((await real.post('/v1/verdict', { scene: 'login' })).data).not.toHaveProperty('test');
  });
});
