import { describe, expect, it } from 'vitest';
import { DAY, SECOND } from '../../src/lib/clock';
import { formatDatetime } from '../../src/lib/datetime';
import { call, type Client } from '../support/harness';
import { harnessForSuite } from '../support/stores';

const harness = harnessForSuite('sqlite');
const phone = '13957123456';
const [CHECK, WHITE_LIST, COMMIT] = [
  '/phone/check',
  '/phone/commit/white_list',
  '/phone/commit/check_result',
];

async function ratingOf(client: Client, more: object = {}) {
  return (await client.phone(CHECK, { phone, action: 'login', ...more })).body.result.rating;
}

describe('the rating', () => {
  it('goes from green through yellow to red with distinct IPs, and back in time', async () => {
    const client = await harness.client();
    const ratings = [];
    for (let index = 1; index <= 12; index += 1) {
      ratings.push(await ratingOf(client, { ip: `112.17.${index}.1` }));
    }
    expect([ratings[4], ratings[5], ratings[10], ratings[11]]).toEqual([
      'green',
      'yellow',
      'yellow',
      'red',
    ]);
    harness.time.now += DAY;
    expect(await ratingOf(client)).toBe('green');
  });

  it('counts each action at its create_datetime', async () => {
    const [recent, old] = [await harness.client(), await harness.client()];
    for (const [client, age] of [
      [recent, 3 * DAY],
      [old, 8 * DAY],
    ] as const) {
      const create_datetime = formatDatetime(harness.time.now - age, 'Asia/Shanghai');
      for (let index = 0; index < 4; index += 1) {
        await ratingOf(client, { action: 'register', create_datetime });
      }
    }
    expect([await ratingOf(recent), await ratingOf(old)]).toEqual(['yellow', 'green']);
  });

  it('follows a burst, and the type of number', async () => {
    const client = await harness.client();
    await Promise.all(Array.from({ length: 14 }, () => ratingOf(client, { action: 'post' })));
    expect(await ratingOf(client)).toBe('yellow');
    expect(await ratingOf(client, { phone: '17012345678' })).toBe('yellow');
    expect(await ratingOf(client, { phone: '1440123456789' })).toBe('red');
  });

  it.each([COMMIT, WHITE_LIST])('follows the latest commit to %s', async (path) => {
    const client = await harness.client();
    for (const rating of ['black', 'white', 'red', 'yellow', 'green']) {
      const { body } = await client.phone(path, { phone, rating });
      expect(body).toEqual({ code: 0, message: 'success', result: null });
      expect(await ratingOf(client)).toBe(rating);
    }
  });

  it("writes the project's lists, which every API reads", async () => {
    const client = await harness.client();
    await client.phone(WHITE_LIST, { phone });
    expect(
      (await client.signed('/v1/list/check', { type: 'phone', value: phone })).data.lists,
    ).toEqual(['white']);
    await client.phone(COMMIT, { phone, rating: 'black' });
    expect((await client.order({ buyer_phone: phone })).data.decision).toBe('REJECT');
  });
});

describe('the wire', () => {
  it('takes a form or JSON, and the sign in either case', async () => {
    const query = (await harness.client()).phoneQuery({ phone, action: 'logout' });
    query.set('sign', query.get('sign')!.toUpperCase());
    const numbers = { phone: Number(phone), timestamp: Number(query.get('timestamp')) };
    for (const body of [query, JSON.stringify({ ...Object.fromEntries(query), ...numbers })]) {
      const reply = await call(harness.url + CHECK, { method: 'POST', body });
      expect(reply.body).toEqual({ code: 0, message: 'success', result: { rating: 'green' } });
    }
  });

  it('answers /ping', async () => {
    expect(await (await fetch(`${harness.url}/ping`)).text()).toBe('pong');
  });

  it.each([
    [2, CHECK, { action: undefined }],
    [2, CHECK, { token: undefined }],
    [2, CHECK, { sign: undefined }],
    [2, CHECK, { phone: undefined }],
    [2, COMMIT, {}],
    [5, CHECK, { create_datetime: '2025-02-30 10:00:00' }],
    [7, CHECK, { timestamp: undefined }],
    [7, CHECK, { timestamp: '1000000000' }],
    [8, CHECK, { phone: '12345' }],
    [8, WHITE_LIST, { phone: '139****3456' }],
    [9, CHECK, { action: 'dance' }],
    [10, CHECK, { token: 'unknown' }],
    [13, CHECK, { ip: '1.2.3' }],
    [14, COMMIT, { rating: 'purple' }],
    [15, CHECK, { sign: '0'.repeat(32) }],
  ])('answers %i on %s to %j', async (code, path, change) => {
    const reply = await (await harness.client()).phone(path, { phone, action: 'login', ...change });
    expect(reply).toMatchObject({ status: 200, body: { code, result: null } });
  });

  it('answers 11 to a commit without its scope', async () => {
    const client = await harness.client({ scopes: ['phone:check'] });
    expect(await ratingOf(client)).toBe('green');
    expect((await client.phone(WHITE_LIST, { phone })).body.code).toBe(11);
  });

  it("answers 12 past a trial key's 200 a day, for each route apart", async () => {
    const client = await harness.client({ plan: 'trial' });
    const check = () => client.phone(CHECK, { phone, action: 'login' });
    const codes = (await Promise.all(Array.from({ length: 201 }, check))).map(
      ({ body }) => body.code,
    );
    expect(codes.filter((code) => code !== 0)).toEqual([12]);
    harness.time.now += SECOND;
    expect((await client.phone(WHITE_LIST, { phone })).body.code).toBe(0);
  });
});
