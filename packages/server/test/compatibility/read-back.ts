import type { Server } from './package-under-test';
import { FIRST_ORDER, LIST_ENTRIES, type Kept } from './shop-history';

/** Everything in a store that can be read without changing it, by what was asked. */
export async function readBack(server: Server, { keys, cookie, login }: Kept) {
  const api = server.apiFor(keys.shop!);
  const ask = await server.consoleFor(cookie);
  const answers: Record<string, any> = {};

  for (const { type, match } of LIST_ENTRIES) {
    answers[`list ${match}`] = (await api('POST /v1/list/check', { type, value: match })).data;
  }
  const orders = 'home-1 home-2 amended stolen listed waiting approved rejected first-order batch';
  for (const id of orders.split(' ')) {
    answers[`result ${id}`] = (await api(`GET /v1/order/result/${id}`)).data;
  }
  answers['repeated order'] = (await api('POST /v1/order/risk-check', FIRST_ORDER)).data;
  answers['repeated verdict'] = (await api('POST /v1/verdict', login)).data;

  const pages = ['keys', 'users', 'webhook', 'reviews', 'events', 'audit', 'overview'];
  const versions = ['order_risk_v1', 'coupon', 'wholesale'].map((id) => `flows/${id}/versions`);
  for (const path of [...pages, ...versions]) answers[path] = (await ask(`GET ${path}`)).data;
  // The bundled data sets come with the package, not the store.
  delete answers.overview.data;
  // Rules with equal counts come in any order.
  answers.overview.rules = Object.fromEntries(
    answers.overview.rules.map(({ code, counts }: any) => [code, counts]),
  );
  // Version 0 is the built-in flow, which is not stored.
  for (const path of versions) {
    answers[path] = answers[path].filter(({ version }: any) => version > 0);
  }
  const eventIds = [
    ...answers.events.items.filter(({ api }: any) => api !== 'risk-score').map(({ id }: any) => id),
    ...['home-1', 'amended', 'stolen', 'listed'].map((id) => answers[`result ${id}`].event_id),
  ];
  for (const id of eventIds) answers[`event ${id}`] = (await ask(`GET events/${id}`)).data;
  for (const q of ['13805711234', 'li.lei@163.com', 'stolen', '115.192.3.4']) {
    const { items } = (await ask('POST events/search', { q })).data;
    answers[`search ${q}`] = items.map(({ id }: any) => id);
  }
  const { items } = (await ask('POST lists/search', {})).data;
  answers['list entries'] = Object.fromEntries(
    // An entry's hash may change with the way that values are normalised.
    items.map((entry: any) => [
      `${entry.type} ${entry.reason} ${entry.value}`,
      { ...entry, entity: undefined },
    ]),
  );
  answers['person li'] = (await api('POST /v1/privacy/export', { account_id: 'li' })).data;
  return JSON.parse(JSON.stringify(answers));
}
