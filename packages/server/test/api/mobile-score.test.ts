import { describe, expect, it } from 'vitest';
import { DAY, HOUR, MINUTE } from '../../src/lib/clock';
import { call, type Client } from '../support/harness';
import { harnessForSuite } from '../support/stores';

const harness = harnessForSuite('sqlite');
const MOBILE = '13957123456';
const NO_INDICES = {
  repetitionIndex: 0,
  regularIndex: 0,
  robotIndex: 0,
  networkIndex: 0,
  suspectIndex: 0,
};

async function scoreOf(client: Client, mobile = MOBILE, refresh = true) {
  return (await client.post('/mobile/score', { mobile, from: 'reg', refresh })).data[mobile];
}

async function orders(client: Client, count: number, gap: number, buyer_phone = MOBILE) {
  for (let index = 0; index < count; index += 1) {
    harness.time.now += gap;
    await client.order({ buyer_id: 'B', buyer_phone, amount: 50 + index });
  }
}

describe('the answer', () => {
  it('is L for a number with no history, however it is typed or sent', async () => {
    const { key } = await harness.client();
    const query = new URLSearchParams({ mobile: '+86 139-5712-3456', from: 'reg' });
    const { body } = await call(`${harness.url}/mobile/score?${query}`, {
      headers: { 'x-api-key': key },
    });
    expect(body).toEqual({
      code: 1,
      msg: '',
      data: {
        [MOBILE]: { ...NO_INDICES, rating: 'L', score: 0, querytime: '2025-03-10 12:00:00' },
      },
    });
  });

  it('is kept for an hour unless refreshed', async () => {
    const client = await harness.client();
    const first = await scoreOf(client, MOBILE, false);
    await orders(client, 6, MINUTE);
    expect(await scoreOf(client, MOBILE, false)).toEqual(first);
    const refreshed = await scoreOf(client);
    expect(refreshed.score).toBeGreaterThan(first.score);
    harness.time.now += HOUR;
    expect((await scoreOf(client, MOBILE, false)).querytime).not.toBe(refreshed.querytime);
  });

  it.each([
    [{ from: 'reg' }, -1, 'params error'],
    [{ mobile: MOBILE }, -1, 'params error'],
    [{ mobile: MOBILE, from: 'elevenchars' }, -1, 'params error'],
    [{ mobile: MOBILE, from: 'reg', refresh: 'perhaps' }, -1, 'params error'],
    [{ mobile: '1395712', from: 'reg' }, -2, 'mobile format error'],
    [{ mobile: '139****3456', from: 'reg' }, -2, 'mobile format error'],
    [{ mobile: MOBILE, from: 'reg', order_id: '123456789012' }, -3, 'order_id format error'],
    [{ mobile: MOBILE, from: 'reg', order_id: '1234567890123' }, 1, ''],
  ])('to %j is %i', async (request, code, msg) => {
    const reply = await (await harness.client()).post('/mobile/score', request);
    expect(reply).toMatchObject({ status: 200, body: { code, msg } });
  });

  it('is -4 for a bad key', async () => {
    const reply = await call(`${harness.url}/mobile/score?mobile=${MOBILE}&from=reg`);
    expect(reply).toMatchObject({ status: 401, body: { code: -4, msg: 'query fail' } });
  });
});

describe('behaviour moves', () => {
  it('repetitionIndex, by a burst of orders that ages out', async () => {
    const client = await harness.client();
    await orders(client, 8, 5 * MINUTE);
    expect(await scoreOf(client)).toMatchObject({ repetitionIndex: 7.5, rating: 'M' });
    harness.time.now += 31 * DAY;
    expect(await scoreOf(client)).toMatchObject({ repetitionIndex: 0, rating: 'L' });
  });

  it('regularIndex, which lowers the score', async () => {
    const client = await harness.client();
    const virtual = '17012345678';
    const before = await scoreOf(client, virtual);
    await orders(client, 8, 6 * DAY, virtual);
    const after = await scoreOf(client, virtual);
    expect(after).toMatchObject({ regularIndex: 7, repetitionIndex: 0 });
    expect(after.score).toBeLessThan(before.score);
  });

  it('robotIndex, by signing up from an automated or a crowded device', async () => {
    const client = await harness.client();
    const signUp = async (mobile: string, report: object) =>
      client.post('/v1/verdict', {
        scene: 'register',
        mobile,
        token: await client.token('register', report),
      });
    await signUp(MOBILE, { bot: true });
    expect((await scoreOf(client)).robotIndex).toBe(8);

    for (let index = 0; index < 7; index += 1) {
      await signUp(`1880${index}123456`, { deviceId: 'farm' });
    }
    expect((await scoreOf(client, '18800123456')).robotIndex).toBe(6);
  });

  it('networkIndex, by fraud and blacklistings among its links', async () => {
    const client = await harness.client();
    await client.order({ buyer_id: 'friend', buyer_phone: MOBILE, device_id: 'd' });
    await client.order({ order_id: 'stolen', buyer_id: 'thief', device_id: 'd' });
    expect((await scoreOf(client)).networkIndex).toBe(0);
    await client.signed('/v1/order/feedback', { order_id: 'stolen', label: 'fraud' });
    expect((await scoreOf(client)).networkIndex).toBe(4);
    await client.signed('/v1/list/add', { list: 'black', type: 'device', value: 'd' });
    expect((await scoreOf(client)).networkIndex).toBe(8);
  });

  it('suspectIndex, by number type, abnormal use and lists', async () => {
    const client = await harness.client();
    expect((await scoreOf(client, '1440123456789')).suspectIndex).toBe(7);
    for (let index = 1; index <= 6; index += 1) {
      await client.phone('/phone/check', {
        phone: MOBILE,
        action: 'login',
        ip: `112.17.${index}.1`,
      });
    }
    expect((await scoreOf(client)).suspectIndex).toBe(4);
    await client.signed('/v1/list/add', { list: 'black', type: 'phone', value: MOBILE });
    expect(await scoreOf(client)).toMatchObject({ suspectIndex: 10, score: 100, rating: 'H' });
  });
});
