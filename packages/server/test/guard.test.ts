import express from 'express';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { riskgateOver } from '../src/entry/library/riskgate';
import { createGuard } from '../src/entry/client/express';
import { startHarness } from './support/harness';
import { listenForTest } from './support/listen';

const harness = await startHarness();
const client = await harness.client();
const remote = { url: harness.url, key: client.key, timeoutMs: 30_000 };
const inProcess = {
  engine: await riskgateOver(harness.context, client.project),
  timeoutMs: 30_000,
};

afterAll(() => harness.close());

/** A site whose login answers with what the guard found. */
async function siteWith(options, parsers: any[] = [express.json(), express.urlencoded()]) {
  const guard = createGuard({ whenDown: 'pass', ...options });
  const app = express()
    .post(
      '/login',
      ...parsers,
      guard('login'),
      (req, res) => void res.json({ in: true, ...req.riskgate }),
    )
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Express counts the parameters
    .use((error, _req, res, _next) => void res.status(500).json({ error: error.message }));
  const url = await listenForTest(app);
  return async (fields = {}, headers = {}) => {
    const isForm = fields instanceof URLSearchParams;
    const response = await fetch(`${url}/login`, {
      method: 'POST',
      headers: isForm ? headers : { 'content-type': 'application/json', ...headers },
      body: isForm ? fields : JSON.stringify(fields),
    });
    return { status: response.status, ...((await response.json()) as any) };
  };
}

describe.each([
  ['a remote server', remote],
  ['the engine in the process', inProcess],
])('a guard over %s', (_, source) => {
  it('lets a person in once, by form field or header', async () => {
    const logIn = await siteWith(source);
    const form = new URLSearchParams({ riskgate_token: await client.token('login') });
    expect(await logIn(form)).toMatchObject({ in: true, verdict: { token_status: 'valid' } });
    expect(await logIn(form)).toEqual({ status: 403, decision: 'reject' });
    expect(await logIn({}, { 'x-riskgate-token': await client.token('login') })).toMatchObject({
      in: true,
    });
  });

  it('refuses a bot and a missing token without saying why', async () => {
    const logIn = await siteWith(source);
    const riskgate_token = await client.token('login', { bot: true, risk: 60 });
    expect(await logIn({ riskgate_token })).toEqual({ status: 403, decision: 'reject' });
    expect(await logIn()).toEqual({ status: 403, decision: 'review' });
  });

  it.each([
    { riskgate_token: ['a', 'b'] },
    { riskgate_token: 'x'.repeat(90_000) },
    { account: 'x'.repeat(90_000) },
    { account: { a: 1 }, mobile: 1.5, email: true },
  ])('does not take odd input for an outage (%#)', async (fields) => {
    expect((await (await siteWith(source))(fields)).status).toBe(403);
  });
});

describe('a guard', () => {
  it('hands a review to the step-up, which may let the visitor in', async () => {
    const onReview = (req, res, next) =>
      req.body.code === '42' ? next() : res.json({ ask: 'code' });
    const logIn = await siteWith({ ...remote, onReview });
    expect(await logIn()).toEqual({ status: 200, ask: 'code' });
    expect(await logIn({ code: '42' })).toMatchObject({ in: true, decision: 'review' });
  });

  it('lets everyone in when it only monitors', async () => {
    const logIn = await siteWith({ ...remote, monitor: true });
    expect(await logIn({ riskgate_token: 'forged' })).toMatchObject({
      in: true,
      decision: 'reject',
    });
  });

  it('reads who is acting from the body, unless told', async () => {
    const identify = async () => ({ email: 'told@example.com' });
    const logIn = await siteWith({ ...remote, monitor: true, identify });
    const { verdict } = await logIn({ phone: '13800138000', email: 'body@example.com' });
    expect(verdict.signals).toMatchObject({
      mobile: { input_mask: '138****8000' },
      email: { email: 'told@example.com' },
      ip: { is_private: true },
    });
  });

  it.each([
    ['never answers', async () => ({ url: await listenForTest(() => undefined), timeoutMs: 50 })],
    ['hangs up', async () => ({ url: await listenForTest((req) => req.socket.destroy()) })],
    [
      'is a proxy with an error page',
      async () => ({ url: await listenForTest((_, res) => res.writeHead(502).end('<h1>')) }),
    ],
    ['refuses the key', async () => ({ key: 'rk_wrong' })],
    [
      'stalls in the process',
      async () => ({ engine: { verdict: () => new Promise(() => undefined) }, timeoutMs: 50 }),
    ],
  ])('follows whenDown if riskgate %s', async (_, fault) => {
    const onError = vi.fn();
    const options = { ...remote, ...(await fault()), onError };
    expect(await (await siteWith({ ...options, whenDown: 'pass' }))()).toMatchObject({ in: true });
    expect(await (await siteWith({ ...options, whenDown: 'reject' }))()).toEqual({
      status: 403,
      decision: 'reject',
    });
    expect(onError).toHaveBeenCalledTimes(2);
  });

  it('passes on the error of a hook, and names a missing body parser', async () => {
    const failing = await siteWith({
      ...remote,
      onReview: () => Promise.reject(new Error('no SMS')),
    });
    expect(await failing()).toEqual({ status: 500, error: 'no SMS' });
    expect((await (await siteWith(remote, []))()).error).toContain('body parser');
  });

  it.each([
    [{ whenDown: undefined }, 'login', 'whenDown'],
    [{ key: undefined }, 'login', 'key is required'],
    [{ url: 'localhost:8700' }, 'login', 'url must be'],
    [{}, 'signin', 'scene must be'],
  ])('refuses to start with %o for %s', (options: any, scene: any, message) => {
    expect(() => createGuard({ ...remote, whenDown: 'pass', ...options })(scene)).toThrow(message);
  });
});
