import { describe, expect, it } from 'vitest';
import { assessBrowser } from '../../src/signals/browser/assess';
import { MINUTE } from '../../src/lib/clock';
import { CHROME, call, rulesOf } from '../support/harness';
import { harnessForSuite } from '../support/stores';

const harness = harnessForSuite('sqlite');

async function site() {
  const client = await harness.client();
  const verdict = (body: object) => client.post('/v1/verdict', { scene: 'login', ...body });
  return { ...client, verdict };
}

describe('the token', () => {
  it('passes a plain browser, and says what is known of it', async () => {
    const { verdict, token } = await site();
    const { body } = await verdict({
      token: await token('login', { deviceId: 'd1' }),
      mobile: '13800138000',
      request_id: 'r1',
    });
    expect(body).toMatchObject({ code: 0, message: 'success', request_id: 'r1' });
    expect(body.data).toMatchObject({
      decision: 'pass',
      risk_level: 'safe',
      token_status: 'valid',
      device: { id: 'd1', bot: false, confidence: 1, labels: [], profile: { os: 'Windows' } },
      signals: { mobile: { input_mask: '138****8000' }, email: { checked: false } },
    });
    expect(body.data.device.fingerprint_id).toMatch(/^[0-9a-f]{64}$/);
  });

  it('rejects an automated browser, even for an account on the white list', async () => {
    const { verdict, token, signed } = await site();
    await signed('/v1/list/add', { list: 'white', type: 'buyer', value: 'u1' });
    const driven = assessBrowser({ ua: CHROME, webdriver: true });
    const reply = await verdict({ token: await token('login', driven), account_id: 'u1' });
    expect(reply.data).toMatchObject({ decision: 'reject', device: { bot: true } });
    expect(rulesOf(reply)).toContain('webdriver');
  });

  it.each([undefined, null, '', '  '])('is missing when it is %j', async (token) => {
    const { data } = await (await site()).verdict({ token });
    expect(data).toMatchObject({ token_status: 'missing', decision: 'review' });
  });

  it('lives for five minutes', async () => {
    const { verdict, token } = await site();
    const [early, late] = [await token('login'), await token('login')];
    harness.time.now += 5 * MINUTE - 1;
    expect((await verdict({ token: early })).data.token_status).toBe('valid');
    harness.time.now += 1;
    const { data } = await verdict({ token: late });
    expect(data).toMatchObject({ token_status: 'expired', decision: 'review' });
  });

  it('is invalid when forged, altered, or for another scene or project', async () => {
    const [{ verdict, token }, other] = [await site(), await site()];
    const good = await token('login');
    const altered = good.slice(0, 30) + (good[30] === 'A' ? 'B' : 'A') + good.slice(31);
    const bad = ['forged', altered, `${good}=`, ['a'], { a: 1 }, 7, 'x'.repeat(10_000)];
    for (const token_ of [...bad, await token('register'), await other.token('login')]) {
      const { data } = await verdict({ token: token_ });
      expect(data).toMatchObject({ token_status: 'invalid', decision: 'reject' });
    }
    expect((await verdict({ token: good })).data.token_status).toBe('valid');
  });

  it('is good once, and a replay is not charged to the device', async () => {
    const { verdict, token } = await site();
    const once = await token('login', { deviceId: 'victim' });
    await verdict({ token: once, account_id: 'owner' });
    for (const account_id of ['a', 'b', 'c', 'd', 'e']) {
      const { data } = await verdict({ token: once, account_id });
      expect(data).toMatchObject({ token_status: 'replayed', decision: 'reject' });
    }
    const next = await token('login', { deviceId: 'victim' });
    expect((await verdict({ token: next, account_id: 'owner' })).data.decision).toBe('pass');
  });

  it('is not bound to an IP, since phones change networks', async () => {
    const { verdict, token } = await site();
    const { data } = await verdict({
      token: await token('login', {}, '112.17.0.1'),
      ip: '1.2.4.8',
    });
    expect(data).toMatchObject({ token_status: 'valid', signals: { ip: { ip: '1.2.x.x' } } });
  });
});

describe('a request id', () => {
  it('gets the same answer again, also after the token has expired', async () => {
    const { verdict, token } = await site();
    const request = { token: await token('login'), email: 'li@qq.com', request_id: 'again' };
    const first = await verdict(request);
    harness.time.now += 10 * MINUTE;
    expect((await verdict(request)).body).toEqual(first.body);
    expect(first.data.token_status).toBe('valid');
  });

  it('cannot be borrowed for another request', async () => {
    const { verdict, token } = await site();
    await verdict({ token: await token('login'), request_id: 'mine' });
    const { status, body } = await verdict({ token: 'forged', request_id: 'mine' });
    expect([status, body.code]).toEqual([400, 40001]);
  });
});

describe('errors', () => {
  it.each([
    [{}, 'scene is required'],
    [{ scene: 'checkout' }, 'scene must be one of'],
    [{ scene: 'login', mobile: {} }, 'mobile must be a string'],
    [{ scene: 'login', account_id: 'x'.repeat(321) }, 'account_id must be at most 320'],
    ['{"scene":', 'not valid JSON'],
    ['[]', 'must be a JSON object'],
    ['', 'The body is empty'],
  ])('names the cause for %j', async (request, cause) => {
    const { status, body } = await (await site()).post('/v1/verdict', request);
    expect([status, body.code]).toEqual([400, 40001]);
    expect(body.message).toContain(cause);
  });

  it('takes neither a site key nor no key', async () => {
    const { site_key } = await site();
    for (const headers of [{}, { 'x-api-key': site_key }] as Record<string, string>[]) {
      const init = { method: 'POST', headers, body: '{"scene":"login"}' };
      const { status, body } = await call(`${harness.url}/v1/verdict`, init);
      expect([status, body.code]).toEqual([401, 40101]);
    }
  });
});
