import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { riskgateOver } from '../../src/entry/library/riskgate';
import { addNote, readNotes } from '../../src/admin/search/notes';
import { EXPORT_PAGE } from '../../src/admin/privacy/export';
import { runCommand } from '../support/command';
import { describeOnBothStores, harnessForSuite, harnessForTest } from '../support/stores';
import { bytesIn, contentsOf, openShop, placeOrders, serveCustomer } from './installation';
import { selectEvents } from '../../src/decision/events/read-event';

const [ERASE, EXPORT] = ['/v1/privacy/erase', '/v1/privacy/export'];
const NOTHING = { events: [], list_entries: [], records: [], next_cursor: null };

describeOnBothStores("one person's data", (dialect) => {
  const harness = harnessForSuite(dialect);
  const everything = async () => JSON.stringify(await contentsOf(harness.context.store));

  it('is never stored or logged with a whole phone number, email, street address or IP', async () => {
    const client = await openShop(harness);
    const { person } = await serveCustomer(harness, client, 1);
    await client.post('/v1/verdict', {
      scene: 'login',
      account_id: person.mobile,
      ip: '114.114.115.116',
    });
    await client.signed('/v1/list/add', { list: 'black', type: 'email', value: person.email });
    const held = (await everything()) + harness.logs.join();
    expect(held).toContain(person.account_id);
    for (const value of [person.mobile, person.email, '90号3栋', '114.114.115.116']) {
      expect(held).not.toContain(value);
    }
  });

  it.each([
    ['account_id', ['verdict', 'order']],
    ['device_id', ['verdict', 'order']],
    ['mobile', ['risk-score', 'mobile-score', 'order']],
    ['email', ['risk-score', 'order']],
  ])('is exported and erased by %s', async (field, apis) => {
    const client = await openShop(harness);
    const { person, order_id, note } = await serveCustomer(harness, client, 2);
    const request = { [field]: person[field] };
    const { events } = (await client.signed(EXPORT, request)).data;
    expect(events.map(({ api }) => api)).toEqual(apis);
    expect(events.at(-1)).toMatchObject({ label: 'legit', review: { status: 'approved', note } });

    const erased = await client.signed(ERASE, { ...request, keep_lists: false });
    expect(erased.data.events).toBe(apis.length);
    expect((await client.signed(EXPORT, request)).data).toEqual(NOTHING);
    expect((await client.signed(`/v1/order/result/${order_id}`)).status).toBe(404);
  });

  it('leaves no trace in any table, and takes nothing of anyone else', async () => {
    const [client, otherShop] = [await openShop(harness), await openShop(harness)];
    const neighbour = await serveCustomer(harness, client, 3);
    await otherShop.order({ buyer_phone: '13412345674' });
    const { person, order_id, note } = await serveCustomer(harness, client, 4);
    const ofNeighbour = (await client.signed(EXPORT, neighbour.person)).data;
    const { events } = (await client.signed(EXPORT, person)).data;

    const types = {
      buyer: person.account_id,
      phone: person.mobile,
      email: person.email,
      device: person.device_id,
    };
    const entities = Object.entries(types).map(([type, value]: any) =>
      harness.context.lists.rows.entityFor(client.project, type, value),
    );
    const traces = [person.account_id, person.device_id, order_id, note, ...entities];
    traces.push(...events.map(({ event_id }) => event_id));
    const tracesIn = (text: string) => traces.filter((trace) => text.includes(trace));
    expect(tracesIn(await everything())).toEqual(traces);
    // In the file they are deflated.
    const details = await selectEvents(harness.context.store.reader)
      .where('id', 'in', traces)
      .execute();
    expect(details).toHaveLength(events.length);
    traces.push(...details.map(({ detail }) => Buffer.from(detail!).toString('latin1')));

    const erased = await client.signed(ERASE, { ...person, keep_lists: false });
    expect(erased.data).toMatchObject({ events: 4, list_entries: 1 });
    expect(tracesIn(await everything())).toEqual([]);
    expect(tracesIn(bytesIn(harness.dataDir))).toEqual([]);
    expect((await client.signed(EXPORT, neighbour.person)).data).toEqual(ofNeighbour);
    expect((await otherShop.signed(EXPORT, { mobile: person.mobile })).data.events).toHaveLength(1);

    const { audit_log } = await contentsOf(harness.context.store);
    const reviews = audit_log!.filter(
      (row) => row.project === client.project && row.action === 'review.approved',
    );
    expect(reviews.map(({ target }) => target)).toEqual([neighbour.order_id, '']);
  });

  it('is found however the number or the address is typed', async () => {
    const client = await harness.client();
    await client.order({ buyer_phone: '13812345678' });
    await client.order({ buyer_email: 'li.lei@gmail.com' });
    const typed = { mobile: '+86 １38-1234-5678', email: ' LiLei+shop@Gmail.com' };
    expect((await client.signed(ERASE, typed)).data.events).toBe(2);
  });

  it('takes an amended order whole, and can leave a blacklisting in force', async () => {
    const client = await harness.client();
    await client.order({ order_id: 'A', buyer_id: 'u1', buyer_phone: '13812345678' });
    await client.order({ order_id: 'A', buyer_id: 'u1' });
    await client.signed('/v1/list/add', { list: 'black', type: 'phone', value: '13812345678' });
    const { data } = await client.signed(ERASE, { mobile: '13812345678', keep_lists: true });
    expect(data).toMatchObject({ events: 2, list_entries: 0 });
    expect((await client.order({ buyer_phone: '13812345678' })).data.decision).toBe('REJECT');
  });

  it('leaves a ban as a hash alone, and takes the other entries', async () => {
    const client = await harness.client();
    const entry = { type: 'phone', value: '13712345678', reason: 'stole parcels' };
    for (const list of ['black', 'white']) await client.signed('/v1/list/add', { ...entry, list });
    await client.signed('/v1/list/add', { ...entry, list: 'suspects', type: 'text' });
    expect(
      (await client.signed(EXPORT, { mobile: '+86 13712345678' })).data.list_entries,
    ).toHaveLength(3);

    expect((await client.signed(ERASE, { mobile: entry.value })).data.list_entries).toBe(2);
    expect(await everything()).not.toMatch(/stole parcels|137\*+5678/);
    expect(await harness.context.lists.named(client.project, 'suspects')).toEqual(new Set());
    expect((await client.signed(EXPORT, { mobile: entry.value })).data.list_entries).toMatchObject([
      { list: 'black', value: '', reason: '' },
    ]);
    expect((await client.order({ buyer_phone: entry.value })).data.decision).toBe('REJECT');
  });

  it('is found where the phone or the email stood for the account or the wallet', async () => {
    const client = await harness.client();
    for (const account_id of ['13812345678', '+8613812345678', 'li.lei@qq.com', 'u9']) {
      await client.post('/v1/verdict', { scene: 'login', account_id });
    }
    await client.order({ payment_id: 'li.lei@qq.com' });
    const person = { mobile: '138 1234 5678', email: 'Li.Lei@qq.com' };
    expect((await client.signed(ERASE, person)).data.events).toBe(4);
  });

  it('includes the notes on an address or card that nobody else has used', async () => {
    const { context } = harness;
    const client = await harness.client();
    const shipping_address = '杭州市西湖区文三路478号7栋302';
    await client.order({ buyer_id: 'u1', shipping_address, payment_id: 'own' });
    for (const buyer_id of ['u1', 'u2']) await client.order({ buyer_id, payment_id: 'shared' });
    const entities = [
      context.lists.rows.entityFor(client.project, 'address', shipping_address),
      ...['own', 'shared'].map((card) =>
        context.lists.rows.entityFor(client.project, 'payment', card),
      ),
    ];
    for (const entity of entities) await addNote(context, entity, 'admin', { text: 'Rang twice' });

    expect((await client.signed(EXPORT, { account_id: 'u1' })).data.records).toHaveLength(2);
    await client.signed(ERASE, { account_id: 'u1', request_id: 'erasure 1' });
    const left = await Promise.all(entities.map((entity) => readNotes(context, entity)));
    expect(left.map(({ length }) => length)).toEqual([0, 0, 1]);
  });

  it('comes in pages when there is much, and goes in one call', async () => {
    const client = await harness.client();
    const library = await riskgateOver(harness.context, client.project);
    await placeOrders(client, EXPORT_PAGE + 5, { buyer_id: 'u1' });
    const first = await library.exportPerson({ account_id: 'u1' });
    const second = await library.exportPerson({ account_id: 'u1', cursor: first.next_cursor });
    const ids = new Set([...first.events, ...second.events].map(({ event_id }) => event_id));
    expect([ids.size, second.next_cursor]).toEqual([EXPORT_PAGE + 5, null]);
    expect((await library.erasePerson({ account_id: 'u1' })).events).toBe(EXPORT_PAGE + 5);
  });
});

describe('a request about a person', () => {
  const harness = harnessForSuite('sqlite');

  it.each([
    [{}, 'at least one of'],
    [{ mobile: '138****5678' }, 'mobile is masked'],
    [{ account_id: 'u1', email: 'nobody' }, 'email is not an email address'],
  ])('is refused for %j, and erases nothing', async (request, cause) => {
    const client = await harness.client();
    await client.order({ buyer_id: 'u1' });
    expect((await client.signed(ERASE, request)).body).toMatchObject({
      code: 40001,
      message: expect.stringContaining(cause),
    });
    expect((await client.signed(EXPORT, { account_id: 'u1' })).data.events).toHaveLength(1);
  });

  it.each([
    [EXPORT, { account_id: 'u1' }],
    ['/v1/verdict', { account_id: 'u1', scene: 'login' }],
  ])('that was signed for %s erases nothing', async (path, body) => {
    const client = await harness.client();
    await client.order({ order_id: 'A', buyer_id: 'u1' });
    expect((await client.signed(path, body)).status).toBe(200);
    expect((await client.signed(ERASE, body)).body.code).not.toBe(0);
    expect((await client.signed('/v1/order/result/A')).status).toBe(200);
  });

  it.each([ERASE, EXPORT])('to %s needs a signature and the privacy scope', async (path) => {
    const [client, narrow] = [await harness.client(), await harness.client({ scopes: ['order'] })];
    expect((await client.post(path, { account_id: 'u1' })).body.code).toBe(40102);
    expect((await narrow.signed(path, { account_id: 'u1' })).body.code).toBe(40301);
  });
});

describe('riskgate privacy', () => {
  it('exports and erases beside a running server', async () => {
    const harness = await harnessForTest();
    const client = await harness.client({ project: 'default' });
    await placeOrders(client, EXPORT_PAGE + 1, { buyer_phone: '13812345678' });
    const run = (action) =>
      runCommand(harness.dataDir, ['privacy', action, '--phone', '138 1234 5678']);

    expect(JSON.parse((await run('export')).stdout).events).toHaveLength(EXPORT_PAGE + 1);
    expect((await run('erase')).stdout).toContain(`Events: ${EXPORT_PAGE + 1},`);
    expect((await client.signed(EXPORT, { mobile: '13812345678' })).data).toEqual(NOTHING);
  });

  it('does not take a mistyped folder or project for an empty one', async () => {
    const { dataDir } = await harnessForTest();
    const [erase, typo] = [['privacy', 'erase', '--account', 'u1'], join(dataDir, 'typo')];
    expect((await runCommand(typo, erase)).stderr).toContain('There is no riskgate store');
    expect(existsSync(typo)).toBe(false);
    const { code, stderr } = await runCommand(dataDir, [...erase, '--project', 'typo']);
    expect([code, stderr]).toEqual([1, expect.stringContaining('There is no project "typo"')]);
  });
});
