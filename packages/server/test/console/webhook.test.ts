import { createHmac } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { expect, it } from 'vitest';
import { DAY, HOUR, SECOND } from '../../src/lib/clock';
import { enqueue } from '../../src/admin/webhooks/outbox';
import { Sender } from '../../src/admin/webhooks/sender';
import { listenForTest } from '../support/listen';
import {
  describeOnBothStores,
  harnessForSuite,
  harnessForTest,
  newStore,
  SECRET,
} from '../support/stores';
import { deliverDue } from '../support/webhooks';
import { browserWith, doubtfulOrder, signedIn } from './support';

async function startReceiver() {
  const receiver = {
    status: 200,
    headers: {},
    url: '',
    received: [] as { headers: any; body: string }[],
  };
  receiver.url = await listenForTest(async (request, response) => {
    receiver.received.push({ headers: request.headers, body: await text(request) });
    response.writeHead(receiver.status, { location: '/elsewhere', ...receiver.headers }).end();
  });
  return receiver;
}

describeOnBothStores('the webhook', (dialect) => {
  const harness = harnessForSuite(dialect);

  async function connect() {
    const [shop, receiver] = [await harness.client(), await startReceiver()];
    const admin = await signedIn(harness, 'admin', shop.project);
    const { id, secret } = (await admin('PUT webhook', { url: receiver.url })).data;
    const deliverAfter = (wait: number) => {
      harness.time.now += wait;
      return deliverDue(harness.context);
    };
    const latest = async () => (await admin('GET webhook/deliveries')).data.items[0];
    const test = () => admin(`POST webhook/${id}/test`);
    return { id, test, shop, admin, receiver, secret, deliverAfter, latest };
  }

  it('sends a signed outcome, waiting longer after each failure, until it is taken', async () => {
    const { shop, admin, receiver, secret, deliverAfter, latest } = await connect();
    const { event_id, order_id } = await doubtfulOrder(shop);
    await admin('POST cases/decide', { ids: [event_id], outcome: 'approved', note: '已电话核实' });

    receiver.status = 503;
    const attemptsAfter = [];
    for (const seconds of [0, 1, 1, 3, 1]) {
      await deliverAfter(seconds * SECOND);
      attemptsAfter.push(receiver.received.length);
    }
    expect(attemptsAfter).toEqual([1, 1, 2, 2, 3]);
    expect(await latest()).toMatchObject({ state: 'pending', last_result: 'HTTP 503', order_id });

    receiver.status = 204;
    await deliverAfter(HOUR);
    await deliverAfter(HOUR);
    expect(await latest()).toMatchObject({ state: 'delivered', attempts: 4 });
    const { headers, body } = receiver.received.at(-1)!;
    expect(headers['x-signature']).toBe(
      createHmac('sha256', secret)
        .update(headers['x-timestamp'] + body)
        .digest('hex'),
    );
    expect(JSON.parse(body)).toMatchObject({
      id: receiver.received[0]!.headers['x-delivery-id'],
      type: 'review.decided',
      data: (await shop.signed(`/v1/order/result/${order_id}`)).data,
    });
  });

  it('follows no redirect, gives up after three days, and sends again when asked', async () => {
    const { shop, test, receiver, deliverAfter } = await connect();
    receiver.status = 307;
    await test();
    await deliverAfter(3 * DAY);
    expect(receiver.received).toHaveLength(1);

    const later = await signedIn(harness, 'admin', shop.project);
    const [failed] = (await later('GET webhook/deliveries')).data.items;
    expect(failed).toMatchObject({ state: 'failed', last_result: 'HTTP 307' });
    receiver.status = 200;
    await later(`POST webhook/deliveries/${failed.id}/retry`);
    await deliverAfter(0);
    expect((await later('GET webhook/deliveries')).data.items[0].state).toBe('delivered');
  });

  it('shows a secret once, keeps it when the address changes, and refuses a bad address', async () => {
    const { id, admin, receiver, secret } = await connect();
    const change = { id, version: 1, url: `${receiver.url}/new` };
    expect((await admin('PUT webhook', change)).data.secret).toBeNull();
    expect((await admin('PUT webhook', { ...change, url: receiver.url })).body.code).toBe(
      'save.stale',
    );
    expect((await admin('GET webhook')).data).toMatchObject([{ url: change.url }]);
    expect((await admin(`POST webhook/${id}/secret`)).data.secret).toMatch(
      new RegExp(`^(?!${secret})wh_`),
    );
    for (const url of [
      'shop',
      receiver.url.replace('http', 'ftp'),
      receiver.url.replace('//', '//a:b@'),
    ]) {
      expect((await admin('PUT webhook', { url })).body.field, url).toBe('url');
    }
  });

  it('waits as long as Retry-After says, and is turned off by a 410', async () => {
    const { admin, test, receiver, deliverAfter, latest } = await connect();
    await Promise.all([test(), test()]);
    Object.assign(receiver, { status: 429, headers: { 'retry-after': '120' } });
    for (const seconds of [0, 119]) await deliverAfter(seconds * SECOND);
    expect(receiver.received).toHaveLength(1);

    Object.assign(receiver, { status: 410, headers: {} });
    for (const wait of [SECOND, HOUR]) await deliverAfter(wait);
    expect(receiver.received).toHaveLength(2);
    expect((await admin('GET webhook')).data).toMatchObject([{ enabled: false }]);
    expect([(await latest()).state, (await test()).status]).toEqual(['failed', 404]);
  });

  it('gives its pending messages up when it is removed, and sends none of them again', async () => {
    const { id, admin, test, receiver, deliverAfter, latest } = await connect();
    await test();
    await deliverAfter(0);
    const delivered = await latest();
    await test();
    await admin(`DELETE webhook/${id}`);
    await admin('PUT webhook', { url: receiver.url });
    expect((await admin(`POST webhook/deliveries/${delivered.id}/retry`)).status).toBe(404);
    await deliverAfter(HOUR);
    const { items } = (await admin('GET webhook/deliveries')).data;
    expect(items.map(({ state }) => state)).toEqual(['failed', 'delivered']);
    expect(receiver.received).toHaveLength(1);
  });

  it('does not show an earlier success as the result of a message that is sent again', async () => {
    const { id, admin, test, deliverAfter, latest } = await connect();
    await test();
    await deliverAfter(0);
    await admin(`POST webhook/deliveries/${(await latest()).id}/retry`);
    await admin(`DELETE webhook/${id}`);
    expect(await latest()).toMatchObject({ state: 'failed', last_result: '' });
  });

  it('gets only its own events, and is not kept waiting by another that hangs', async () => {
    const { shop, admin, receiver } = await connect();
    let hanging = 0;
    const url = await listenForTest(() => (hanging += 1));
    const { id } = (await admin('PUT webhook', { url, events: ['attack.started'] })).data;
    const stop = new AbortController();
    const sender = new Sender(harness.context, stop.signal);
    for (const [sent, type] of ['attack.started', 'attack.started', 'attack.ended'].entries()) {
      await enqueue(harness.context.store.db, harness.time.now, {
        project: shop.project,
        type,
        data: {},
      });
      await expect
        .poll(() => sender.startDue().then(() => receiver.received.length))
        .toBe(sent + 1);
    }
    await expect.poll(() => hanging).toBe(1);
    stop.abort();
    await sender.settled();
    const { items } = (await admin('GET webhook/deliveries')).data;
    expect(items.filter(({ webhook_id }) => webhook_id === id)).toHaveLength(2);
    await admin(`DELETE webhook/${id}`);
  });

  it('shares sessions and the outbox among instances, and sends each message once', async () => {
    const settings = { ...(await newStore(dialect)), secret: SECRET };
    const first = await harnessForTest(settings);
    const second = await harnessForTest({ ...settings, dataDir: first.dataDir });
    const receiver = await startReceiver();
    const admin = await browserWith(second.url, (await signedIn(first, 'admin')).cookie);
    const { id } = (await admin('PUT webhook', { url: receiver.url })).data;
    for (let count = 0; count < 10; count += 1) await admin(`POST webhook/${id}/test`);

    await Promise.all([first, second].map(({ context }) => deliverDue(context)));
    const ids = receiver.received.map(({ headers }) => headers['x-delivery-id']);
    expect([ids.length, new Set(ids).size]).toEqual([10, 10]);
  });
});
