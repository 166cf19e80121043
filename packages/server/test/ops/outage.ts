/** What every API must answer while the store is out, and once it is back. */
import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { expect, onTestFinished } from 'vitest';
import { call, CHROME, type clientFor, type Harness } from '../support/harness';

type Caller = ReturnType<typeof clientFor>;

const phone = '13812345678';

async function answersOfEveryApi(client: Caller) {
  const calls = {
    verdict: client.post('/v1/verdict', { scene: 'login' }),
    order: client.order(),
    list: client.signed('/v1/list/add', {
      list: 'grey',
      type: 'buyer',
      value: crypto.randomUUID(),
    }),
    risk: client.post('/api/risk-score', { mobile: phone }),
    browser: client.post('/api/browser-fingerprint', { ua: CHROME }),
    mobile: client.post('/mobile/score', { mobile: phone, from: 'web', refresh: true }),
    phone: client.phone('/phone/check', { phone, action: 'login' }),
  };
  const answers = Object.entries(calls).map(async ([api, reply]) => {
    const { status, body, headers } = await reply;
    return [api, `${status} ${body.code}${headers.has('retry-after') ? ' retry' : ''}`];
  });
  return Object.fromEntries(await Promise.all(answers));
}

const [DOWN, UP] = ['503 50301 retry', '200 0'];

export async function expectOutage(url: string, client: Caller) {
  expect(await answersOfEveryApi(client)).toEqual({
    ...{ verdict: DOWN, order: DOWN, list: DOWN, risk: DOWN, browser: DOWN },
    // These two APIs report every failure in the body.
    mobile: '200 -4 retry',
    phone: '200 1 retry',
  });
  expect((await call(`${url}/healthz`)).status).toBe(200);
  await expect.poll(async () => (await call(`${url}/readyz`)).status).toBe(503);
}

export async function expectService(url: string, client: Caller) {
  await expect
    .poll(() => answersOfEveryApi(client))
    .toEqual({
      verdict: UP,
      order: UP,
      list: UP,
      risk: UP,
      browser: UP,
      mobile: '200 1',
      phone: UP,
    });
  await expect.poll(async () => (await call(`${url}/readyz`)).status).toBe(200);
}

/** Stands before one of the tests' own servers. Cut, it drops all bytes, as a failed network does. */
export async function cableTo(serviceUrl: string) {
  const url = new URL(serviceUrl);
  const port = Number(url.port);
  const sockets = new Set<Socket>();
  let isCut = false;

  function relay(from: Socket, to: Socket) {
    sockets.add(from);
    from.on('data', (bytes) => isCut || to.write(bytes));
    from.on('error', () => {}).on('close', () => to.destroy());
  }
  const server = createServer((near) => {
    const far = connect(port, '127.0.0.1');
    relay(near, far);
    relay(far, near);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  url.port = String((server.address() as AddressInfo).port);
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return { url: url.href, cut: () => (isCut = true), mend: () => (isCut = false) };
}

/** Polls, as a Redis that is slow for a moment is rightly passed over. */
export async function expectToShareLimits([one, two]: Harness[]) {
  async function secondCall() {
    const name = crypto.randomUUID();
    await one!.context.limiter.take(name, 1, 600);
    return two!.context.limiter.take(name, 1, 600).catch((error) => error.kind);
  }
  await expect.poll(secondCall).toBe('rate_limited');
}
