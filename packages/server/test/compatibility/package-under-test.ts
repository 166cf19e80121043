/**
 * Drives a built package from outside, as its users do. Nothing in this folder imports from src,
 * so the same code can run the released package and today's.
 */
import { execFile } from 'node:child_process';
import { createHash, createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';

export const THIS_PACKAGE = fileURLToPath(new URL('../../../../', import.meta.url));
export const RELEASED_FILES = fileURLToPath(new URL('released', import.meta.url));

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
/** The clock's time when the stores were saved. Tests start from it, so nothing in them expires. */
export const SAVED_AT = Date.parse('2025-03-10T12:00:00+08:00');

export const METRICS_TOKEN = 'the token for the metrics';

export interface Key {
  key: string;
  secret: string;
  site_key: string;
}

export const importEntry = (root: string, name: string) =>
  import(pathToFileURL(join(root, 'dist', `${name}.js`)).href);

export async function runCommand(root: string, args: string[], env = {}) {
  const running = promisify(execFile)(process.execPath, [join(root, 'dist/cli.js'), ...args], {
    env: { PATH: process.env.PATH, ...env },
  });
  return (await running).stdout;
}

/** Returns the new user's password. */
export async function addUser(root: string, dataDir: string, name: string, role: string) {
  const args = ['users', 'create', name, '--role', role, '--json', '--data', dataDir];
  return JSON.parse(await runCommand(root, args)).password as string;
}

/** Opens the package at `root` in this process, and serves it on a spare port. */
export async function serve(root: string, settings: object, now = SAVED_AT) {
  const time = { now };
  const { createRiskgate } = await importEntry(root, 'index');
  const engine = await createRiskgate({
    mxLookup: false,
    logLevel: 'error',
    trustProxy: 'loopback',
    metricsToken: METRICS_TOKEN,
    clock: () => time.now,
    ...settings,
  });
  const server = createServer(engine.handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const timestamp = () => String(Math.floor(time.now / 1000));

  /** Sends `METHOD /path`. `body` is the answer's JSON, or else its text. */
  async function send(route: string, input?: unknown, headers: Record<string, string> = {}) {
    const [method, path] = route.split(' ');
    const response = await fetch(url + path, {
      method,
      headers: { ...(input !== undefined && { 'content-type': 'application/json' }), ...headers },
      body: JSON.stringify(input),
    });
    const isJson = response.headers.get('content-type')?.includes('json');
    const body: any = await (isJson ? response.json() : response.text());
    return { status: response.status, headers: response.headers, body, data: body.data };
  }

  /** Calls any API with the key, signed in the way that the route asks for. */
  function apiFor({ key, secret }: Key) {
    return (route: string, input?: any) => {
      if (route.includes('/phone/')) {
        const sign = createHash('md5').update(secret + timestamp() + input.phone);
        input = { ...input, token: key, timestamp: timestamp(), sign: sign.digest('hex') };
      }
      if (route.startsWith('GET') && input) {
        [route, input] = [`${route}?${new URLSearchParams(input)}`, undefined];
      }
      const signed = timestamp() + (JSON.stringify(input) ?? '');
      return send(route, input, {
        'x-api-key': key,
        'x-timestamp': timestamp(),
        'x-signature': createHmac('sha256', secret).update(signed).digest('hex'),
      });
    };
  }

  /** Calls the console's API in a session, as `ask('GET events')`. */
  async function consoleFor(cookie: string) {
    const session = await send('GET /console/api/session', undefined, { cookie });
    if (session.status !== 200) throw new Error(`No session: ${JSON.stringify(session.body)}`);
    const headers = { cookie, 'x-csrf-token': session.data.csrf_token };
    return (route: string, input?: unknown) =>
      send(route.replace(' ', ' /console/api/'), input, headers);
  }

  /** Returns the session's cookie. */
  async function signIn(name: string, password: string) {
    const reply = await send('POST /console/api/login', { name, password });
    if (reply.status !== 200) throw new Error(`${name} cannot sign in: ${reply.body.message}`);
    return reply.headers.get('set-cookie')!.split(';')[0]!;
  }

  async function close() {
    server.closeAllConnections();
    await once(server.close(), 'close');
    await engine.close();
  }

  return { url, time, engine, send, apiFor, consoleFor, signIn, close };
}

export type Server = Awaited<ReturnType<typeof serve>>;
