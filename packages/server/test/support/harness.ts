import { createHash, createHmac } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pino } from 'pino';
import type { NewKey } from '../../src/platform/keys/keys';
import { readSettings, type SettingsInput } from '../../src/platform/config/settings';
import { openServices, type ServiceOverrides } from '../../src/entry/services/services';
import { assessBrowser } from '../../src/signals/browser/assess';
import { startServer } from '../../src/entry/http/server';
import { mintToken, type BrowserReport } from '../../src/decision/tokens/tokens';

export const START = Date.parse('2025-03-10T12:00:00+08:00');
export const CHROME =
  'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36';

export interface Reply {
  status: number;
  headers: Headers;
  body: any;
  /** `body.data`. */
  data: any;
}

export function temporaryDirectory() {
  return mkdtempSync(join(tmpdir(), 'riskgate-test-'));
}

export async function call(url: string, init?: RequestInit): Promise<Reply> {
  const response = await fetch(url, init);
  const body: any = await response.json();
  return { status: response.status, headers: response.headers, body, data: body.data };
}

let orderNumber = 0;

/** Calls every API as its callers do, with one key. */
export function clientFor(
  url: string,
  { key, secret }: { key: string; secret: string },
  now = Date.now,
) {
  const timestamp = () => String(Math.floor(now() / 1000));
  const textOf = (body: unknown) => (typeof body === 'string' ? body : JSON.stringify(body));

  function post(path: string, body: unknown, headers: Record<string, string> = {}) {
    const all = { 'content-type': 'application/json', 'x-api-key': key, ...headers };
    return call(url + path, { method: 'POST', headers: all, body: textOf(body) });
  }

  /** Without a body it is a GET. */
  function signed(path: string, body?: unknown, at = timestamp()) {
    const text = body === undefined ? '' : textOf(body);
    const signature = createHmac('sha256', secret)
      .update(at + text)
      .digest('hex');
    const headers = { 'x-api-key': key, 'x-timestamp': at, 'x-signature': signature };
    return body === undefined ? call(url + path, { headers }) : post(path, text, headers);
  }

  /** The order, buyer and amount are made up unless given. */
  function order(fields: object = {}, envelope: object = {}) {
    orderNumber += 1;
    const data = {
      order_id: `O${orderNumber}`,
      buyer_id: `B${orderNumber}`,
      amount: 99,
      ...fields,
    };
    return signed('/v1/order/risk-check', { flow_id: 'order_risk_v1', ...envelope, data });
  }

  /** A parameter set to undefined is left out. */
  function phoneQuery(parameters: Record<string, string | undefined>) {
    const base = { token: key, timestamp: timestamp(), ...parameters };
    const sign = createHash('md5')
      .update(secret + base.timestamp + parameters.phone)
      .digest('hex');
    const given = Object.entries({ sign, ...base }).filter(([, value]) => value !== undefined);
    return new URLSearchParams(given as [string, string][]);
  }

  const phone = (path: string, parameters: Record<string, string | undefined>) =>
    call(`${url}${path}?${phoneQuery(parameters)}`);

  return { key, secret, post, signed, order, phone, phoneQuery };
}

/** A real engine and server on a spare port, with a clock that only the test moves. */
export async function startHarness(settings: SettingsInput = {}, overrides: ServiceOverrides = {}) {
  const dataDir = settings.dataDir ?? temporaryDirectory();
  const time = { now: START };
  const clock = overrides.clock ?? (() => time.now);
  const logs: string[] = [];
  const logger = pino({ level: 'debug' }, { write: (line) => void logs.push(line) });
  const context = await openServices(
    readSettings({ port: 0, mxLookup: false, ...settings, dataDir }, {}),
    { clock, logger, ...overrides },
  );
  const server = await startServer(context);
  let projects = 0;

  /** A client with a new key, in a new project unless one is named. */
  async function client(options: NewKey = {}) {
    const created = await context.keys.create({ project: `project${(projects += 1)}`, ...options });
    const { project } = created;
    /** A token as a collection would have given, for a plain browser unless told otherwise. */
    const token = (scene: string, report: Partial<BrowserReport> = {}, ip?: string) => {
      const plain = {
        ...assessBrowser({ ua: CHROME }),
        ua: CHROME,
        confidence: 1,
        deviceId: `device${(orderNumber += 1)}`,
      };
      const grant = { project, scene, ip, report: { ...plain, ...report } };
      return context.journal.run({
        needs: {},
        run: (ledger) => mintToken(ledger, context.secrets, grant),
      });
    };
    return { ...created, ...clientFor(server.url, created, clock), token };
  }

  return {
    context,
    url: server.url,
    dataDir,
    time,
    logs,
    client,
    async close() {
      await server.close();
      await context.close();
      if (!settings.dataDir) rmSync(dataDir, { recursive: true, force: true });
    },
  };
}

export type Harness = Awaited<ReturnType<typeof startHarness>>;
export type Client = Awaited<ReturnType<Harness['client']>>;

/** The codes or ids of the rules that an answer names. */
export function rulesOf({ data }: Reply): string[] {
  return data.hit_rules.map((hit: any) => hit.code ?? hit.rule_id);
}
