import { describe, expect, it } from 'vitest';
import { hashKey } from '../../src/decision/lists/list-types';
import { MAX_NAMED_ENTRIES } from '../../src/decision/lists/named-lists';
import { HOUR } from '../../src/lib/clock';
import { harnessForSuite } from '../support/stores';

const harness = harnessForSuite('sqlite');

let shared;

async function lists() {
  const client = await (shared ??= harness.client());
  const change =
    (verb) =>
    (list, type, value, more = {}) =>
      client.signed(`/v1/list/${verb}`, { list, type, value, ...more });
  const check = async (type, value) =>
    (await client.signed('/v1/list/check', { type, value })).data;
  const isRejected = async (fields) => (await client.order(fields)).data.decision === 'REJECT';
  return { ...client, add: change('add'), remove: change('remove'), check, isRejected };
}

it.each([
  [
    'email_domain',
    'Some-Domain.top',
    'buyer_email',
    'a@mx.some-domain.top',
    'a@awesome-domain.top',
  ],
  ['email', '*@some-domain.top', 'buyer_email', 'ann@some-domain.top', 'ann@other.top'],
  ['phone_prefix', '+86 1705*', 'buyer_phone', '17051234567', '17061234567'],
  ['phone_prefix', '157', 'buyer_phone', '15780001234', '15780001234-5678'],
  ['phone_prefix', '+44', 'buyer_phone', '+44 7400 123456', '+1 415 555 2671'],
  ['payment', 'card_123', 'payment_id', 'card_123', 'card_124'],
  ['phone', '15780001234转5678', 'buyer_phone', '15780001234-5678', '15780001234-5679'],
  ['phone', '0571-88881234', 'buyer_phone', '+86 571 8888 1234 转 802', '0571-88881235'],
  ['phone', '13805711234', 'buyer_phone', '王五 13905711235/13805711234', '王五 13905711235'],
  ['phone', '13805711234', 'buyer_phone', '13805711234-1234', '13805711235-1234'],
  ['phone', '13805711234/13905711235', 'buyer_phone', '13905711235', '13905711236'],
  ['ip', '112.17.3.*', 'ip', '112.17.3.200', '112.17.4.1'],
  ['ip', '112.17.3.10-112.17.3.20', 'ip', '112.17.3.20', '112.17.3.21'],
  ['ip', '112.17.3.10~20', 'ip', '112.17.3.10', '112.17.3.9'],
  ['ip', '112.17.2.0/255.255.254.0', 'ip', '112.17.3.1', '112.17.4.1'],
  ['ip', '2409:8a28:1:2::5', 'ip', '2409:8a28:1:2:aaaa::1', '2409:8a28:1:3::5'],
])('a black %s %s stops the %s %s and not %s', async (type, listed, field, same, other) => {
  const { add, remove, isRejected } = await lists();
  expect((await add('black', type, listed)).status).toBe(200);
  expect([await isRejected({ [field]: same }), await isRejected({ [field]: other })]).toEqual([
    true,
    false,
  ]);
  expect((await remove('black', type, listed)).data).toEqual({ removed: true });
  expect(await isRejected({ [field]: same })).toBe(false);
});

it.each([
  ['address', '杭州市西湖区文三路1**号', /masked/],
  ['buyer', '张*', /masked/],
  ['email', 'a***@qq.com', /masked/],
  ['payment', '**** 1234', /masked/],
  ['email_domain', 'com.cn', /not a domain/],
  ['phone_prefix', '1', /not the start/],
  ['phone_prefix', '138****1234', /not the start/],
  ['ip', '112.17.3.20-112.17.3.10', /not an IP/],
  ['text', 'anything', /list must be/],
])('refuses the %s %s', async (type, value, cause) => {
  const { status, body } = await (await lists()).add('black', type, value);
  expect([status, body.message]).toEqual([400, expect.stringMatching(cause)]);
});

it.each([
  [
    'email',
    '*@some-domain.top',
    ['mailbox', '*@some-domain.top'],
    'buyer_email',
    'a@some-domain.top',
  ],
  ['email', 'ann-x@ymail.com', ['mailbox', 'ann-x@ymail.com'], 'buyer_email', 'ann-x@ymail.com'],
  [
    'address',
    '西湖区文三路9号',
    ['address', '浙江省杭州市西湖区|文3路9'],
    'shipping_address',
    '杭州西湖区文三路九号',
  ],
])(
  'matches, replaces and removes the first release’s %s %s',
  async (type, value, key, field, sent) => {
    const { add, remove, check, isRejected, project } = await lists();
    const { lists: stored, secrets } = harness.context;
    const seen = { list: 'black', entity: hashKey(secrets, project, key), mask: '***' };
    await stored.save([stored.rows.rowForSeen(project, seen)]);
    expect(await isRejected({ [field]: sent })).toBe(true);
    expect((await remove('black', type, value)).data).toEqual({ removed: true });
    await stored.save([stored.rows.rowForSeen(project, seen)]);
    await add('black', type, value, { reason: 'again' });
    expect((await check(type, sent)).entries).toMatchObject([{ reason: 'again' }]);
  },
);

describe('a named list', () => {
  it('shows additions, expiries and removals at once, in its own project only', async () => {
    const { add, remove, check, project } = await lists();
    const values = async (of = project) =>
      [...(await harness.context.lists.named(of, 'partners'))].sort();
    expect(await values()).toEqual([]);
    await add('partners', 'text', 'a.example');
    await add('partners', 'text', 'b.example', { expires_at: (harness.time.now + HOUR) / 1000 });
    await add('rivals', 'text', 'a.example');
    expect(await values()).toEqual(['a.example', 'b.example']);
    expect(await values('another')).toEqual([]);
    expect(await check('text', 'a.example')).toMatchObject({ lists: ['partners', 'rivals'] });
    harness.time.now += HOUR;
    expect(await values()).toEqual(['a.example']);
    await remove('partners', 'text', 'a.example');
    expect(await values()).toEqual([]);
  });

  it('holds only text, up to a limit', async () => {
    const { add, project } = await lists();
    expect((await add('partners', 'phone', '13805711234')).status).toBe(400);
    const { lists: stored, store } = harness.context;
    const row = stored.rows.rowFor(project, { list: 'big', type: 'text', value: 'v' });
    for (let start = 0; start < MAX_NAMED_ENTRIES; start += 1000) {
      const rows = Array.from({ length: 1000 }, (_, at) => ({ ...row, entity: `T${start + at}` }));
      await store.db.insertInto('list_entries').values(rows).execute();
    }
    expect((await add('big', 'text', 'one more')).body.message).toMatch(/over 20000 entries/);
  });
});
