import { afterAll, expect, it } from 'vitest';
import { call, CHROME, startHarness } from '../support/harness';

const harness = await startHarness();
const client = await harness.client();
afterAll(() => harness.close());

it.each(['urlencoded', 'multipart'])('takes a verdict as a %s form', async (type) => {
  const body = type === 'multipart' ? new FormData() : new URLSearchParams();
  const token = await client.token('login');
  const fields = {
    scene: 'login',
    token,
    mobile: '+86 138 0013 8000',
    email: '',
    request_id: type,
  };
  for (const [name, value] of Object.entries(fields)) body.append(name, value);
  const headers = { 'x-api-key': client.key };
  expect(
    (await call(`${harness.url}/v1/verdict`, { method: 'POST', headers, body })).body,
  ).toMatchObject({
    request_id: type,
    data: { token_status: 'valid', signals: { mobile: { input_mask: '138****8000' } } },
  });
});

it("reads a form's attributes, and its outcome", async () => {
  const post = async (path: string, form: string) => {
    const init = {
      method: 'POST',
      headers: { 'x-api-key': client.key },
      body: new URLSearchParams(form),
    };
    return (await call(harness.url + path, init)).data;
  };
  const { event_id, warnings } = await post('/v1/verdict', 'scene=login&attributes[vip_level]=3');
  expect(warnings).toEqual([expect.stringContaining('vip_level')]);
  expect(await post('/v1/outcome', `event_id=${event_id}&outcome=failure`)).toEqual({
    event_id,
    outcome: 'failure',
  });
});

const preflight = (path: string) =>
  fetch(harness.url + path, {
    method: 'OPTIONS',
    headers: { origin: 'https://shop.example', 'access-control-request-method': 'POST' },
  });

it.each(['/api/risk-score', '/api/browser-fingerprint'])('lets a page call %s', async (path) => {
  const { status, headers } = await preflight(path);
  expect([status, headers.get('access-control-allow-origin')]).toEqual([204, '*']);
  expect(headers.get('access-control-allow-headers')).toMatch(
    /Content-Type.*X-Api-Key.*Authorization/,
  );
  for (const key of [client.key, 'wrong']) {
    const reply = await client.post(path, { ua: CHROME, ip: '112.17.0.1' }, { 'x-api-key': key });
    expect(reply.headers.get('access-control-allow-origin')).toBe('*');
  }
});

it('lets no page ask for a verdict', async () => {
  expect((await preflight('/v1/verdict')).headers.has('access-control-allow-origin')).toBe(false);
});
