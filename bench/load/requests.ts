import { createHmac } from 'node:crypto';
import type { CreatedKey } from '../../packages/server/src/platform/keys/keys';
import type { OrderInput } from '../../packages/server/src/checks/orders/schemas';
import { anyCustomer, anyOrder, traitsOf } from './customers';
import type { Installation } from './installation';

/** Orders first, while the store is still of its stated size. */
export const ROUTES = [
  '/v1/order/risk-check',
  '/v1/verdict',
  '/api/risk-score',
  '/api/browser-fingerprint',
] as const;
export type Route = (typeof ROUTES)[number];

const times = <Item>(count: number, make: () => Item): Item[] =>
  Array.from({ length: count }, make);

/** Makes requests ahead of a run, each about another customer. They are good for five minutes. */
export class Requests {
  readonly #installation: Installation;
  readonly #key: CreatedKey;

  constructor(installation: Installation, key: CreatedKey) {
    this.#installation = installation;
    this.#key = key;
  }

  async forRoute(route: Route, count: number): Promise<Buffer[]> {
    if (route === '/v1/order/risk-check') return this.orders(count);
    const customers = times(count, anyCustomer);
    if (route === '/api/browser-fingerprint') {
      return customers.map((customer) => this.post(route, traitsOf(customer)));
    }
    const tokens = route === '/v1/verdict' ? await this.#installation.mintTokens(customers) : [];
    return customers.map(({ account, phone: mobile, email, ip }, index) => {
      const token = tokens[index];
      return this.post(route, {
        scene: 'login',
        mobile,
        email,
        ip,
        token,
        account_id: token && account,
      });
    });
  }

  orders(count: number, make: () => OrderInput = anyOrder): Buffer[] {
    return times(count, make).map((data) =>
      this.post('/v1/order/risk-check', {
        flow_id: 'order_risk_v1',
        request_id: `req-${data.order_id}`,
        data,
      }),
    );
  }

  /** From the site's backend. */
  post(path: string, fields: object): Buffer {
    const body = JSON.stringify(fields);
    const timestamp = String(Math.floor(Date.now() / 1000));
    const signature = createHmac('sha256', this.#key.secret).update(timestamp + body);
    return requestOf(path, body, {
      'X-Api-Key': this.#key.key,
      'X-Timestamp': timestamp,
      'X-Signature': signature.digest('hex'),
    });
  }

  fromPage(path: string, fields: object, headers: Record<string, string>): Buffer {
    return requestOf(`${path}?site_key=${this.#key.site_key}`, JSON.stringify(fields), headers);
  }
}

function requestOf(path: string, body: string, headers: Record<string, string>): Buffer {
  const lines = [
    `POST ${path} HTTP/1.1`,
    'Host: 127.0.0.1',
    'Content-Type: application/json',
    `Content-Length: ${Buffer.byteLength(body)}`,
    ...Object.entries(headers).map(([name, value]) => `${name}: ${value}`),
  ];
  return Buffer.from(`${lines.join('\r\n')}\r\n\r\n${body}`);
}
