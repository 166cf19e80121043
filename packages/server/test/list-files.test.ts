import iconv from 'iconv-lite';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { exportLists } from '../src/admin/search/export-lists';
import { importLists } from '../src/admin/files/import-lists';
import { runCommand } from './support/command';
import { startHarness } from './support/harness';

const harness = await startHarness();
const { context, dataDir } = harness;
afterAll(harness.close);

const load = (project, file, options = {}) =>
  importLists(context, Buffer.from(file), { project, ...options });
const listsOf = async (project, type, value) =>
  (await context.lists.check(project, { type, value })).lists;

async function dump(project, options = {}) {
  let csv = '';
  for await (const piece of exportLists(context, { project, ...options })) csv += piece;
  return csv;
}

it('imports a GBK file beside a running server, and reports its bad rows', async () => {
  const client = await harness.client();
  const file =
    '风控名单\n名单,类型,值,原因,过期时间\n黑名单,手机号,138 0013 8000,刷单,2099/1/2\n黑名单,手机号,1.38E+10,,\n紫名单,账号,u1,,\n';
  const args = ['lists', 'import', '-', '--project', client.project];
  const { code, stdout, stderr } = await runCommand(dataDir, args, iconv.encode(file, 'gbk'));

  expect({ code, stdout }).toEqual({ code: 1, stdout: 'Rows imported: 1. Bad rows: 2.\n' });
  expect(stderr).toMatch(/100%.*Line 4: 值 "1.38E\+10".*Line 5: 名单 "紫名单"/s);
  const { data } = await client.signed('/v1/list/check', { type: 'phone', value: '13800138000' });
  expect(data.entries).toMatchObject([
    { list: 'black', reason: '刷单', expires_at: '2099-01-01T16:00:00.000Z' },
  ]);
});

it('moves every entry to another project exactly, through a file that runs no formula', async () => {
  const entries = [
    { type: 'buyer', value: '=HYPERLINK("x")', reason: '@home, "quoted"\nsecond line' },
    { type: 'buyer', value: '007', reason: 'null' },
    { type: 'payment', value: 'José'.normalize('NFD') },
    { type: 'device', value: '2024030912345670000', expires_at: '2099-01-01T00:00:00.123Z' },
    { type: 'phone', value: '+852 9123 4567' },
    { type: 'ip', value: '10.0.0.0/8' },
    { type: 'address', value: '杭州市西湖区文三路138号' },
  ];
  for (const entry of entries) await context.lists.add('from', { list: 'grey', ...entry });
  const path = join(dataDir, 'lists.csv');
  expect((await runCommand(dataDir, ['lists', 'export', path, '--project', 'from'])).code).toBe(0);
  const csv = readFileSync(path, 'utf8');
  expect(csv).not.toMatch(/(?:^|,)"?[=+@]/m);

  expect(await load('to', csv)).toMatchObject({ imported: 7, problems: [], ignoredColumns: [] });
  expect((await dump('to')).split('\r\n').sort()).toEqual(csv.split('\r\n').sort());
  expect(await listsOf('to', 'ip', '10.1.2.3')).toEqual(['grey']);
});

it('restores an entry that has only a hash, in its own project alone', async () => {
  const entity = context.lists.rows.entityFor('seen', 'buyer', 'user-12345');
  await context.lists.save([
    context.lists.rows.rowForSeen('seen', { list: 'black', entity, mask: 'us***45' }),
  ]);
  const csv = await dump('seen');
  await context.lists.removeEntity('seen', 'black', entity);

  expect((await load('other', csv)).problems[0].message).toContain('another project');
  expect(await listsOf('seen', 'buyer', 'user-12345')).toEqual([]);
  await load('seen', csv);
  expect(await listsOf('seen', 'buyer', 'user-12345')).toEqual(['black']);
});

it('takes a bare column, with or without a heading', async () => {
  await load('bare', '13800138000\n', { list: 'black', type: 'phone' });
  await load('bare', '姓名,手机号\n甲,13900139000\n', { list: 'black' });
  expect(await listsOf('bare', 'phone', '13800138000')).toEqual(['black']);
  expect(await listsOf('bare', 'phone', '13900139000')).toEqual(['black']);
});

it.each([
  ['type,value\nphone,13800138000\n', {}, 'choose the list'],
  ['203.0.113.5\n', {}, 'choose the list and the type'],
  ['会员\nu1\n', { list: 'black', type: 'buyer' }, 'no header'],
  ['black,buyer,u1\nblack,buyer,u2\n', { list: 'black' }, 'no header'],
  ['phone,email\n13800138000,a@qq.com\n', { list: 'black' }, 'several types'],
  ['list,type,value\nblack,buyer,u1\n', { list: 'white' }, 'has rows for "black"'],
])('does not guess at %j', async (file, options, advice) => {
  await expect(load('unclear', file, options)).rejects.toThrow(advice);
});

it('exports page after page, and a dry run saves nothing', async () => {
  const rows = Array.from({ length: 1400 }, (_, at) =>
    ['black', 'grey', 'white'].map((list) => `${list},buyer,u${at}\n`),
  );
  const file = `list,type,value\n${rows.flat().join('')}`;
  const count = async (options?) => (await dump('large', options)).split('\r\n').length - 2;
  expect((await load('large', file, { dryRun: true })).imported).toBe(4200);
  expect(await count()).toBe(0);
  await load('large', file);
  expect([await count(), await count({ list: 'grey' })]).toEqual([4200, 1400]);
  expect(await count({ q: 'u1234' })).toBe(3);
});

it('takes the words for no expiry, a last day, and says what has expired', async () => {
  const days = ['永久', '9999-12-31', '0000-00-00 00:00:00', '2025-03-10', '2020-01-01'];
  const file = `值,有效期至\n${days.map((day, at) => `u${at},${day}\n`).join('')}`;
  const { sample, warnings } = await load('expiry', file, { list: 'black', type: 'buyer' });
  expect(sample.map((entry) => entry.expires_at).slice(0, 4)).toEqual([
    null,
    null,
    null,
    '2025-03-10T16:00:00.000Z',
  ]);
  expect(warnings).toMatchObject([{ line: 6, code: 'row.expired' }]);
});

it('reads a block list with comments, counts, wildcards and ranges', async () => {
  const file =
    '# IP\tcount\n; feed, daily\n203.0.113.*\n198.51.100.0/25 ; SBL1\n192.0.2.9 - 12 # bots\n112.17.0.1\t10\n   7 112.17.0.2\n';
  expect(await load('feed', file, { list: 'black', type: 'ip' })).toMatchObject({
    imported: 5,
    problems: [],
  });
  for (const ip of ['203.0.113.9', '198.51.100.5', '192.0.2.12', '112.17.0.1', '112.17.0.2']) {
    expect(await listsOf('feed', 'ip', ip)).toEqual(['black']);
  }
});

it('fills a named list from bare lines, and exports it for another project', async () => {
  await load('named', 'email\nb.example\n', { list: 'partners', type: 'text' });
  await load('copy', await dump('named'));
  expect([...(await context.lists.named('copy', 'partners'))].sort()).toEqual([
    'b.example',
    'email',
  ]);
});

it('ends no ban with a row that has expired, or that expires sooner', async () => {
  const header = 'list,type,value,expires_at\n';
  await load('bans', `${header}black,buyer,u1,\nblack,buyer,u2,\nblack,buyer,u2,2020-01-01\n`);
  await load('bans', `${header}black,buyer,u1,2020-01-01\n`);
  expect(await listsOf('bans', 'buyer', 'u1')).toEqual(['black']);
  expect(await listsOf('bans', 'buyer', 'u2')).toEqual(['black']);
});

it('leaves out the private ranges of a block list, which stand for the shop’s own proxies', async () => {
  const file = '10.0.0.0/8\n100.64.0.0/10\n127.0.0.1\n172.0.0.0/8\nfd00::/16\n112.17.0.0/24\n';
  const { imported, problems, warnings } = await load('bogons', file, {
    list: 'black',
    type: 'ip',
  });
  expect([imported, problems, warnings.map(({ line }) => line)]).toEqual([1, [], [1, 2, 3, 4, 5]]);
  expect(await listsOf('bogons', 'ip', '10.1.2.3')).toEqual([]);
  expect(await listsOf('bogons', 'ip', '112.17.0.3')).toEqual(['black']);
});

it('refuses a row that would let everybody in', async () => {
  const { problems } = await load('wide', 'list,type,value\nwhite,ip,0.0.0.0/0\n');
  expect(problems).toMatchObject([{ line: 2, code: 'list.too_wide' }]);
  const entry = { list: 'white', type: 'ip', value: '0.0.0.0/0' };
  expect((await (await harness.client()).signed('/v1/list/add', entry)).status).toBe(400);
});

it('does not ban for ever by a short row whose expiry stands under the reason', async () => {
  const file = 'value,reason,expires_at\nu1,2030-01-01\nu2,rude\n';
  const { imported, problems } = await load('short', file, { list: 'black', type: 'buyer' });
  expect([imported, problems]).toMatchObject([1, [{ line: 2, code: 'row.shifted' }]]);
});

it('meets a call whichever way the accents of either are composed', async () => {
  const client = await harness.client();
  const [composed, decomposed] = ['José'.normalize('NFC'), 'José'.normalize('NFD')];
  const file = `list,type,value\nblack,buyer,${decomposed}\npartners,text,${decomposed}\n`;
  await load(client.project, file);
  expect([...(await context.lists.named(client.project, 'partners'))]).toEqual([composed]);
  for (const buyer_id of [composed, decomposed]) {
    expect((await client.order({ buyer_id })).data.decision).toBe('REJECT');
  }
});
