/** Every route, with a good request that fills all its fields, and a way to send it any other. */
import { createHmac } from 'node:crypto';
import { accessOf, methodsOf } from '../../src/entry/http/route';
import { ROUTE_GROUPS } from '../../src/entry/http/routes';
import { windowsPc } from '../support/devices';
import type { Client, Harness } from '../support/harness';
import { SHOP } from '../support/visitor';

const person = { account_id: 'u1', mobile: '+86 138-1234-5678', email: 'li.lei+a@qq.com' };
const entry = { list: 'grey', type: 'ip', value: '2001:db8::/48' };
const order = {
  order_id: 'A1',
  buyer_id: 'u1',
  amount: 99.5,
  item_count: 2,
  shipping_address: '浙江省杭州市西湖区文三路90号3栋201室',
  buyer_phone: person.mobile,
  buyer_email: person.email,
  platform: 'app',
  payment_method: 'alipay',
  created_at: '2025-03-10T11:00:00+08:00',
  buyer_registered_at: 1_700_000_000,
  ip: '203.0.113.7',
  device_id: 'd1',
  token: 'x',
  payment_id: 'card1',
  merchant_id: 'm1',
};

/** Added to the reference's own examples, by path. */
const MORE_FIELDS: Record<string, object> = {
  '/v1/verdict': {
    ...person,
    ip: '2001:db8::1',
    request_id: '',
    channel: 'app',
    device_id: 'd1',
    attributes: { vip: 1 },
    unconfirmed: { account_id: ['u2'], mobile: [person.mobile], email: [person.email] },
  },
  '/v1/siteverify': { ...person, response: 'x', idempotency_key: '' },
  '/v1/outcome': { account_id: 'u1', order_id: '' },
  '/v1/feedback': { reason: 'takeover' },
  '/api/risk-score': { ...person, scene: 'login', device_id: 'd1' },
  '/api/browser-fingerprint': { ...windowsPc, connection: { rtt: 50 }, battery: { level: 1 } },
  '/mobile/score': { order_id: '1234567890123', refresh: true },
  '/phone/check': { ip: '203.0.113.7', create_datetime: '2025-03-10 11:00:00' },
  '/v1/order/risk-check': { data: order, request_id: '' },
  '/v1/order/batch-check': { orders: [order], request_id: '' },
  '/v1/order/result/{id}': { id: 'A1' },
  '/v1/order/feedback': { order_id: 'A1', at: '2025-03-10 11:30:00' },
  '/v1/list/add': { ...entry, expires_at: '2030-01-01' },
  '/v1/list/remove': entry,
  '/v1/privacy/export': { ...person, device_id: 'd1', cursor: '0' },
  '/v1/privacy/erase': { ...person, device_id: 'd1', keep_lists: true },
};

export const ROUTES = ROUTE_GROUPS.flatMap(({ routes }) => routes).flatMap((route) => {
  const [path, access] = [route.path.replace(':id', '{id}'), accessOf(route)];
  const example = { ...route.request?.example, ...MORE_FIELDS[path] };
  return methodsOf(route).map((method) => ({
    method: method.toUpperCase(),
    path,
    access,
    example,
  }));
});
export type Route = (typeof ROUTES)[number];

const asText = (value: unknown) =>
  typeof value === 'string' ? value : (JSON.stringify(value) ?? '');

export function queryOf(fields: unknown) {
  return new URLSearchParams(
    Object.entries(fields ?? {}).map(([name, value]) => [name, asText(value)]),
  );
}

/** Fills each `{name}` or `:name` from the fields. */
export function pathWith(path: string, fields: any) {
  return path.replace(/[{:](\w+)\}?/g, (_, name) =>
    encodeURIComponent(Buffer.from(asText(fields?.[name])).toString()),
  );
}

/** Every kind of credential that goes in a header. */
export function credentialsFor(harness: Harness, client: Client, body: string | Buffer) {
  const timestamp = String(harness.time.now / 1000);
  const signature = createHmac('sha256', client.secret)
    .update(timestamp)
    .update(body)
    .digest('hex');
  return {
    origin: SHOP,
    'x-api-key': client.key,
    'x-timestamp': timestamp,
    'x-signature': signature,
  };
}

/** With good credentials, whatever the fields. */
export function send(harness: Harness, client: Client, route: Omit<Route, 'example'>, fields: any) {
  const { method, path, access } = route;
  const signed =
    access === 'parameters' &&
    Object.fromEntries(client.phoneQuery({ phone: asText(fields?.phone) }));
  const secret = access === 'secret' && { secret: client.key };
  const query = queryOf({
    ...signed,
    ...secret,
    ...(method === 'GET' && fields),
    site_key: client.site_key,
  });
  const body = method === 'GET' ? undefined : JSON.stringify(fields);
  const headers = {
    ...credentialsFor(harness, client, body ?? ''),
    'content-type': 'application/json',
  };
  return fetch(`${harness.url}${pathWith(path, fields)}?${query}`, { method, headers, body });
}
