import type { Role } from '../../src/platform/store/console-tables';
import { openSession } from '../../src/admin/users/sessions';
import { findUser } from '../../src/admin/users/users';
import type { Context } from '../../src/platform/context/context';
import { call, type Client, type Harness, type Reply } from '../support/harness';

export const PASSWORD = 'correct horse battery';

export function postJson(url: string, path: string, body: unknown, headers = {}) {
  const all = { 'content-type': 'application/json', ...headers };
  return call(`${url}/console/api/${path}`, {
    method: 'POST',
    headers: all,
    body: JSON.stringify(body),
  });
}

export const cookieOf = (reply: Reply) => reply.headers.get('set-cookie')!.split(';')[0]!;

/** Calls the console's API as its app does: `ask('POST lists', body)`. */
export async function browserWith(url: string, cookie: string, project = 'default') {
  const { data } = await call(`${url}/console/api/session`, { headers: { cookie } });
  const headers = { cookie, 'x-csrf-token': data.csrf_token };
  function send(route: string, body?: unknown, extra = {}) {
    const [method, path] = route.split(' ');
    const address = new URL(`${url}/console/api/${path}`);
    address.searchParams.set('project', project);
    const isJson = body !== undefined && !Buffer.isBuffer(body);
    const init = {
      method,
      headers: { ...headers, ...(isJson && { 'content-type': 'application/json' }), ...extra },
      body: isJson ? JSON.stringify(body) : (body as Buffer | undefined),
    };
    return [address.href, init] as const;
  }
  const ask = (...request: Parameters<typeof send>) => call(...send(...request));
  const raw = (...request: Parameters<typeof send>) => fetch(...send(...request));
  return Object.assign(ask, { raw, cookie, user: data.user.name as string });
}

/** A session token for an existing user, without their password. */
export async function sessionFor(context: Context, name: string) {
  return openSession(context, (await findUser(context.store.lookup, name))!);
}

let users = 0;

/** A new user who is already signed in, without the cost of hashing a password. */
export async function signedIn(harness: Harness, role: Role, project?: string) {
  const { context } = harness;
  const name = `${role}${(users += 1)}`;
  await context.store.db
    .insertInto('users')
    .values({ name, role, password_hash: '', created_at: context.clock(), last_login_at: null })
    .execute();
  return browserWith(harness.url, `riskgate_console=${await sessionFor(context, name)}`, project);
}

let doubtful = 0;

/** An order that gets REVIEW, because its phone is an IoT SIM. */
export async function doubtfulOrder(shop: Client, fields = {}) {
  doubtful += 1;
  const buyer_phone = `1440${String(doubtful * 7919).padStart(9, '0')}`;
  const { data } = await shop.order({ buyer_phone, ...fields });
  if (data.decision !== 'REVIEW') throw new Error(`Expected REVIEW, but got ${data.decision}`);
  return data as { order_id: string; event_id: string };
}

/** Follows `next` to the end. */
export async function allPages(page: (cursor: string) => Promise<Reply>) {
  const pages: any[][] = [];
  for (let cursor = ''; cursor !== null;) {
    const { data } = await page(cursor);
    pages.push(data.items);
    cursor = data.next;
  }
  return pages;
}
