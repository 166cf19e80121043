import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { DAY, MINUTE } from '../../src/lib/clock';
import { rulesOf, type Client, type Reply } from '../support/harness';
import { harnessForSuite } from '../support/stores';
import { contentsOf } from '../ops/installation';

const harness = harnessForSuite('sqlite');

async function visit(client: Client, scene: string, fields: object, deviceId?: string) {
  const token = await client.token(scene, deviceId ? { deviceId } : {});
  return client.post('/v1/verdict', { scene, token, ...fields });
}

async function inTurn(count: number, send: (index: number) => Promise<Reply>) {
  const replies = [];
  for (let index = 0; index < count; index += 1) replies.push(await send(index));
  return replies;
}

const decisionsOf = (replies: Reply[]) => replies.map(({ data }) => data.decision);

describe('what no single request shows', () => {
  it('reviews the fifth account on a device, and forgets it in time', async () => {
    const client = await harness.client();
    const signUp = (index: number) => visit(client, 'register', { account_id: `u${index}` }, 'd');
    const replies = await inTurn(5, signUp);
    expect(decisionsOf(replies)).toEqual(['pass', 'pass', 'pass', 'pass', 'review']);
    expect(replies[4]!.data.hit_rules[0].desc).toContain('5个账号');
    harness.time.now += 31 * DAY;
    expect((await signUp(5)).data.decision).toBe('pass');
  });

  it('leaves one person alone who logs in all day', async () => {
    const client = await harness.client();
    const replies = await inTurn(30, () => {
      harness.time.now += 5 * MINUTE;
      return visit(client, 'login', { account_id: 'u', ip: '112.17.0.1' }, 'd');
    });
    expect(replies.flatMap(rulesOf)).toEqual([]);
  });

  it('never counts identical phones as one device', async () => {
    const client = await harness.client();
    const replies = await inTurn(12, (index) =>
      visit(client, 'login', { account_id: `u${index}` }),
    );
    expect(new Set(replies.map(({ data }) => data.device.fingerprint_id)).size).toBe(1);
    expect(replies.flatMap(rulesOf)).toEqual([]);
  });

  it('sees one mailbox under many aliases', async () => {
    const client = await harness.client();
    const aliases = [
      'wang@gmail.com',
      'w.ang@gmail.com',
      'wang+1@gmail.com',
      'W.a.ng@googlemail.com',
    ];
    const replies = await inTurn(4, (index) =>
      visit(client, 'register', { email: aliases[index] }),
    );
    expect(replies.map(rulesOf)).toEqual([[], [], [], ['EMAIL_MANY_ALIASES']]);
  });

  it('sees neighbouring numbers sign up together', async () => {
    const client = await harness.client();
    const replies = await inTurn(5, (index) =>
      visit(client, 'register', { mobile: `139571234${10 + 7 * index}` }),
    );
    expect(replies.map(rulesOf)).toEqual([[], [], [], [], ['MOBILE_NEIGHBOURS']]);
  });

  it('sees repeated coupon claims', async () => {
    const client = await harness.client();
    const replies = await inTurn(5, () => visit(client, 'coupon', { mobile: '13957123456' }));
    expect(replies.map(rulesOf)).toEqual([[], [], [], [], ['COUPON_REPEATED']]);
  });

  it.each([
    [
      'IPv4 in three spellings',
      (n: number) => ['112.17.0.1', '::ffff:112.17.0.1', '::ffff:7011:1'][n % 3],
    ],
    ['an IPv6 /64', (n: number) => `2409:8a28:1:2::${n + 1}`],
  ])('sees credential stuffing from %s', async (_, ip) => {
    const client = await harness.client();
    const replies = await inTurn(15, (n) =>
      visit(client, 'login', { account_id: `u${n}`, ip: ip(n) }),
    );
    expect(rulesOf(replies[13]!)).toEqual([]);
    expect(rulesOf(replies[14]!)).toEqual(['IP_CREDENTIAL_STUFFING']);
  });

  it.each(['register', 'login', 'coupon', 'order'])(
    'never rejects a crowd behind one carrier address at %s',
    async (scene) => {
      const client = await harness.client();
      const crowd = Array.from({ length: 80 }, (_, index) =>
        visit(client, scene, { account_id: `u${index}`, ip: '223.104.1.1' }),
      );
      expect(decisionsOf(await Promise.all(crowd))).not.toContain('reject');
    },
  );

  it('carries a device from sign-up to checkout', async () => {
    const client = await harness.client();
    await inTurn(5, (index) => visit(client, 'register', { account_id: `u${index}` }, 'farm'));
    const token = await client.token('order', { deviceId: 'farm' });
    const reply = await client.order({ buyer_id: 'u4', amount: 500, token });
    expect(rulesOf(reply)).toEqual(expect.arrayContaining(['R031', 'R015']));
  });

  it('shares nothing between projects', async () => {
    const [one, other] = [await harness.client(), await harness.client()];
    await inTurn(6, (index) => visit(one, 'register', { account_id: `u${index}` }, 'd'));
    expect(rulesOf(await visit(other, 'register', { account_id: 'u9' }, 'd'))).toEqual([]);
  });
});

it('keeps whole phones, emails, addresses and secrets out of the store and the log', async () => {
  const client = await harness.client();
  const [mobile, email, ip] = ['13957129876', 'zhangsan.private@163.com', '112.17.33.44'];
  await visit(client, 'register', { account_id: mobile, mobile, email, ip });
  await client.post('/api/risk-score', { mobile, email, ip });
  await client.phone('/phone/check', { phone: mobile, action: 'login', ip });
  await client.post('/mobile/score', { mobile, from: 'reg' });
  await client.signed('/v1/list/add', { list: 'grey', type: 'phone', value: mobile });
  const shipping_address = '浙江省杭州市西湖区文三路478号3栋1702室';
  await client.order({
    buyer_id: email,
    buyer_phone: mobile,
    buyer_email: email,
    shipping_address,
  });

  const files = readdirSync(harness.dataDir).filter((name) => /\.(db|sqlite)/.test(name));
  // Details are deflated, so the files alone would hide what they hold.
  const rows = Buffer.from(JSON.stringify(await contentsOf(harness.context.store)));
  const bytes = files.map((name) => readFileSync(join(harness.dataDir, name)));
  const stored = Buffer.concat([rows, ...bytes]);
  expect(stored.includes('139****9876')).toBe(true);
  for (const text of [mobile, email, ip, '1702室', client.key, client.secret]) {
    expect(stored.includes(text), text).toBe(false);
    expect(harness.logs.join('')).not.toContain(text);
  }
});
