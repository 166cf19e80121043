import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { createHmac } from 'node:crypto';
import { test as base } from './fixtures';
import { createProject, type Credentials, type Riskgate } from './riskgate';

export interface Account {
  name: string;
  password: string;
}

/** A shop's backend, with a project of its own. */
export interface Shop extends Credentials {
  project: string;
  /** A signed call to the order API. Without a body it is a GET. */
  call(path: string, body?: object): Promise<{ status: number; data: Record<string, unknown> }>;
  order(fields?: object): Promise<Record<string, unknown>>;
}

interface Installation extends Riskgate {
  /** Shared by the tests, since each sign-in costs a slow hash. */
  adminCookies: Record<'name' | 'value' | 'domain' | 'path', string>[];
}

interface ForEachTest {
  installation: Installation;
  shop: Shop;
  /** Opens a view of the shop's project, such as `events`, as an admin. */
  open(view: string): Promise<void>;
}

/** An IoT SIM, which alone sends an order to review. */
export const DOUBTFUL = { buyer_phone: '1440123456789' };

let serial = 0;

export const sign = (secret: string, timestamp: string, body: string): string =>
  createHmac('sha256', secret)
    .update(timestamp + body)
    .digest('hex');

async function openShop(server: Riskgate): Promise<Shop> {
  const project = `shop${(serial += 1)}`;
  const credentials = await createProject(server, project, 'http://127.0.0.1:*');
  const call: Shop['call'] = async (path, fields) => {
    const [timestamp, body] = [
      String(Math.floor(Date.now() / 1000)),
      fields && JSON.stringify(fields),
    ];
    const headers = {
      'x-api-key': credentials.key,
      'x-timestamp': timestamp,
      'x-signature': sign(credentials.secret, timestamp, body ?? ''),
    };
    const response = await fetch(server.url + path, {
      method: body ? 'POST' : 'GET',
      headers,
      body,
    });
    return { status: response.status, data: (await response.json()).data };
  };
  const order: Shop['order'] = async (fields) => {
    const data = {
      order_id: `SO-${(serial += 1)}`,
      buyer_id: `buyer${serial}`,
      amount: 99,
      ...fields,
    };
    return (await call('/v1/order/risk-check', { flow_id: 'order_risk_v1', data })).data;
  };
  return { ...credentials, project, call, order };
}

/** Script errors, broken policy and requests to other hosts. A refused call is not among them. */
function watchForFaults(page: Page): string[] {
  const faults: string[] = [];
  page.on('pageerror', ({ message }) => faults.push(message));
  page.on('console', (line) => {
    if (line.type() === 'error' && !line.text().startsWith('Failed to load resource')) {
      faults.push(line.text());
    }
  });
  page.on('request', (request) => {
    if (new URL(request.url()).hostname !== '127.0.0.1') faults.push(request.url());
  });
  return faults;
}

export const test = base.extend<ForEachTest>({
  async installation({ riskgate }, use) {
    const adminCookies = (await riskgate.admin()).cookie.split('; ').map((pair) => {
      const [name = '', value = ''] = pair.split('=');
      return { name, value, domain: '127.0.0.1', path: '/console/api' };
    });
    await use({ ...riskgate, adminCookies });
  },
  async page({ page }, use) {
    const faults = watchForFaults(page);
    await use(page);
    expect(faults).toEqual([]);
  },
  shop: async ({ installation }, use) => use(await openShop(installation)),
  async open({ page, installation, shop }, use) {
    await page.context().addCookies(installation.adminCookies);
    await use(async (view) => {
      await page.goto(`${installation.url}/console/#/${view}?project=${shop.project}`);
    });
  },
});

export async function signIn(page: Page, { name, password }: Account): Promise<void> {
  await page.getByLabel('Name').fill(name);
  await page.getByLabel('Password').fill(password);
  await page.keyboard.press('Enter');
}

export async function press(page: Page, button: string): Promise<void> {
  // What is behind an open dialog cannot be reached, and a dialog comes last in the page.
  await page.getByRole('button', { name: button, exact: true }).last().click();
}

/** Once everything has loaded, axe must find nothing serious. */
export async function expectAccessible(page: Page): Promise<void> {
  await expect(page.locator('.skeleton, [aria-busy=true]')).toHaveCount(0);
  const { violations } = await new AxeBuilder({ page })
    .options({ resultTypes: ['violations'] })
    .setLegacyMode()
    .analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(
    serious.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`),
    page.url(),
  ).toEqual([]);
}

export { expect };
