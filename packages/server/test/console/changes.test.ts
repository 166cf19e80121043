import iconv from 'iconv-lite';
import { beforeEach, expect, it } from 'vitest';
import { MAX_IMPORT_BYTES } from '../../src/entry/http/console/actions/imports';
import { HOUR } from '../../src/lib/clock';
import { runCommand } from '../support/command';
import { clientFor, rulesOf, type Client } from '../support/harness';
import { describeOnBothStores, harnessForSuite, harnessForTest } from '../support/stores';
import { allPages, signedIn } from './support';

const LARGE = { id: 'LARGE', name: '大额', when: 'order.amount > 5000', decision: 'reject' };

describeOnBothStores('changes in the console', (dialect) => {
  const harness = harnessForSuite(dialect);
  let shop: Client;
  let admin: Awaited<ReturnType<typeof signedIn>>;
  beforeEach(async () => {
    shop = await harness.client();
    admin = await signedIn(harness, 'admin', shop.project);
  });
  const flowWith = (rule: object) => ({ id: 'order_risk_v1', rules: [{ ...LARGE, ...rule }] });
  const audited = async (area: string) =>
    (await admin(`GET audit?area=${area}`)).data.items.reverse();
  const entries = async (search = {}) => (await admin('POST lists/search', search)).data.items;

  it('points at the fault in a rule, and does not publish it', async () => {
    const flow = flowWith({ when: 'order.amout > 1' });
    const problem = { path: 'rules.0.when', message: 'Unknown field: amout', start: 6, end: 11 };
    expect((await admin('POST flows/check', { flow })).data).toMatchObject([problem]);
    expect((await admin('POST flows', { flow, based_on: 0 })).body.problems).toMatchObject([
      problem,
    ]);
    expect((await admin('GET flows/order_risk_v1/versions')).data).toHaveLength(1);
  });

  it('takes a rule through backtest, shadow, publication and roll-back', async () => {
    const large = () => shop.order({ amount: 9000 });
    await Promise.all([large(), shop.order()]);
    expect((await admin('POST flows/backtest', { flow: flowWith({}) })).data).toMatchObject({
      events: 2,
      changed: 1,
    });

    await admin('POST flows', { flow: flowWith({ shadow: true }), based_on: 0 });
    const shadowed = await large();
    expect([shadowed.data.decision, rulesOf(shadowed)]).toEqual(['PASS', []]);
    expect((await admin('GET events?rule=LARGE')).data.items).toMatchObject([
      { id: shadowed.data.event_id },
    ]);

    expect((await admin('POST flows', { flow: flowWith({}), based_on: 0 })).status).toBe(409);
    await admin('POST flows', { flow: flowWith({}), based_on: 1 });
    expect((await large()).data.decision).toBe('REJECT');
    await admin('POST flows/order_risk_v1/rollback', { version: 0, based_on: 2 });
    expect((await large()).data).toMatchObject({ decision: 'PASS', flow_version: 3 });
    expect((await audited('rules')).map(({ action, actor }: any) => [action, actor])).toEqual(
      ['publish', 'publish', 'rollback'].map((verb) => [`rules.${verb}`, admin.user]),
    );
  });

  it('adds, finds, expires and removes a list entry, masked for viewers and in the log', async () => {
    const entry = { list: 'black', type: 'phone', value: '13812345678', reason: '100% 刷单' };
    expect((await admin('POST lists', { ...entry, expires_at: '2020-01-01' })).body.field).toBe(
      'expires_at',
    );
    await admin('POST lists', { ...entry, expires_at: harness.time.now + HOUR });
    await admin('POST lists', { list: 'grey', type: 'ip', value: '198.51.100.0/24' });
    for (const q of ['+86 138 1234 5678', '5678', '% 刷']) {
      expect(await entries({ q }), q).toMatchObject([entry]);
    }
    expect(await entries({ q: '198.51.100.9' })).toMatchObject([{ list: 'grey' }]);
    const viewer = await signedIn(harness, 'viewer', shop.project);
    expect((await viewer('POST lists/search', { list: 'black' })).data.items).toMatchObject([
      { value: '138****5678' },
    ]);

    harness.time.now += HOUR;
    const [{ entity, expired }] = await entries({ type: 'phone' });
    expect(expired).toBe(true);
    await admin(`DELETE lists/black/${entity}`);
    expect(await entries()).toHaveLength(1);
    expect((await audited('list')).map(({ target }: any) => target)).toEqual([
      '138****5678',
      '198.51.100.0/24',
      '138****5678',
    ]);
  });

  it('previews a GBK file, imports its good rows, and exports them again', async () => {
    const rows = Array.from({ length: 60 }, (_, n) => `黑名单,手机号,${13900001001 + n},=刷单`);
    const file = iconv.encode(
      ['名单,类型,值,原因', '黑名单,手机号,12,', ...rows, ''].join('\r\n'),
      'gbk',
    );
    const report = { imported: 60, skipped: 1, problems: [{ line: 2 }] };
    expect((await admin('POST import/preview?kind=lists', file)).data.report).toMatchObject(report);
    expect(await entries()).toEqual([]);
    const lines = (await (await admin.raw('POST import?kind=lists', file)).text())
      .trim()
      .split('\n');
    expect(JSON.parse(lines.at(-1)!).data).toMatchObject(report);

    const listed = (await allPages((cursor) => admin('POST lists/search', { cursor }))).flat();
    expect(new Set(listed.map(({ value }) => value)).size).toBe(60);
    const csv = await (await admin.raw('POST lists/export', {})).text();
    expect(csv.trim().split('\n')).toHaveLength(61);
    expect(csv).not.toContain(',=');
    expect((await audited('list')).map(({ action }: any) => action)).toEqual([
      'list.import',
      'list.export',
    ]);
    expect((await admin('POST import?kind=lists', Buffer.alloc(MAX_IMPORT_BYTES + 1))).status).toBe(
      400,
    );
  });

  it("names no command-line flag in a file's refusal", async () => {
    const file = Buffer.from('type,value\nphone,13800138000\n');
    const { refusal } = (await admin('POST import/preview?kind=lists', file)).data;
    expect(refusal.message).toBe('The file has no column "list". Add one, or choose the list.');
  });

  it('logs a list change through the API under its key', async () => {
    const entry = { list: 'white', type: 'buyer', value: 'vip' };
    for (const route of ['add', 'remove', 'remove']) await shop.signed(`/v1/list/${route}`, entry);
    expect(await audited('list')).toMatchObject([
      { action: 'list.add', actor: shop.id, target: 'vip' },
      { action: 'list.remove', actor: shop.id },
    ]);
  });

  it("creates, counts, changes and revokes a key, and leaves other projects' alone", async () => {
    const created = (await admin('POST keys', { name: 'app', plan: 'pro' })).data;
    const app = clientFor(harness.url, created, () => harness.time.now);
    await app.order();
    const { version } = (await admin('GET keys')).data.find(({ id }: any) => id === created.id);
    await admin(`PUT keys/${created.id}`, {
      origins: ['https://Shop.test/cart'],
      based_on: version,
    });
    const { data: keys } = await admin('GET keys');
    expect(keys.find(({ id }: any) => id === created.id)).toMatchObject({
      plan: 'pro',
      origins: ['https://shop.test'],
      usage: { day: 1, month: 1 },
    });

    expect((await admin(`DELETE keys/${(await harness.client()).id}`)).status).toBe(404);
    await admin(`DELETE keys/${created.id}`);
    expect((await app.order()).status).toBe(401);
    const log = await audited('key');
    expect(log.map(({ action }: any) => action)).toEqual([
      'key.create',
      'key.update',
      'key.revoke',
    ]);
    for (const secret of [created.key, created.secret]) {
      expect(JSON.stringify([keys, log])).not.toContain(secret);
    }
  });
});

it('logs what commands change', async () => {
  const harness = await harnessForTest();
  await runCommand(harness.dataDir, ['keys', 'create']);
  await runCommand(
    harness.dataDir,
    ['rules', 'import', '-'],
    JSON.stringify({ id: 'own', rules: [LARGE] }),
  );
  const { items } = (await (await signedIn(harness, 'admin'))('GET audit')).data;
  const actions = items
    .filter(({ actor }: any) => actor === 'command line')
    .map(({ action }: any) => action);
  expect(actions).toEqual(['rules.publish', 'key.create']);
});
