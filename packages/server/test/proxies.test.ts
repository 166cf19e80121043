import { pino } from 'pino';
import { expect, it } from 'vitest';
import { ClientIps } from '../src/entry/http/client-ip';
import { listenForTest } from './support/listen';

const VISITOR = '115.192.1.1';

/** Calls twice from loopback, and gives who the server took the caller for, and its warnings. */
async function callThrough(trustProxy: string[], forwardedFor?: string) {
  const warnings: string[] = [];
  const clientIps = new ClientIps(trustProxy, pino({}, { write: (line) => warnings.push(line) }));
  const url = await listenForTest((request, response) =>
    response.end(clientIps.of(request).canonical),
  );
  const headers = forwardedFor === undefined ? {} : { 'x-forwarded-for': forwardedFor };
  const call = async () => (await fetch(url, { headers })).text();
  await call();
  return { client: await call(), warnings };
}

it.each([
  ['one proxy', ['loopback'], VISITOR],
  ["the visitor's own claim on the left", ['loopback'], `203.0.113.9, ${VISITOR}`],
  ['a claim to be a proxy', ['private'], `203.0.113.9, 10.0.0.1, ${VISITOR}`],
  ['a proxy that appends the port', ['loopback'], `${VISITOR}:51234`],
  ['a dual-stack proxy', ['loopback'], `[::ffff:${VISITOR}]:51234`],
  ["Alibaba's load balancer", ['private'], `${VISITOR}, 100.122.17.3`],
  ['a CDN, by its range', ['127.0.0.1', '198.51.100.0/24'], `${VISITOR},198.51.100.7`],
])('finds the visitor behind %s', async (_, trustProxy, forwardedFor) => {
  expect(await callThrough(trustProxy, forwardedFor)).toEqual({ client: VISITOR, warnings: [] });
});

it.each([
  ['no proxy is configured', [], VISITOR, '127.0.0.1', 'add it'],
  ['a second proxy is not', ['loopback'], `${VISITOR}, 100.122.17.3`, '100.122.17.3', 'add it'],
  ['the proxy forwards nothing', ['loopback'], undefined, '127.0.0.1', 'sent no X-Forwarded-For'],
])(
  'believes no more, and warns once, when %s',
  async (_, trusted, forwardedFor, client, advice) => {
    expect(await callThrough(trusted, forwardedFor)).toEqual({
      client,
      warnings: [expect.stringContaining(advice)],
    });
  },
);

it('stops at a hop that is no address', async () => {
  expect((await callThrough(['loopback'], `${VISITOR}, unknown`)).client).toBe('127.0.0.1');
});
