import { describe, expect, it } from 'vitest';
import { DAY, SECOND } from '../../src/lib/clock';
import { call, CHROME, rulesOf } from '../support/harness';
import { harnessForSuite, harnessForTest } from '../support/stores';

const harness = harnessForSuite('sqlite');
const RISKY = { mobile: '17012345678', ip: '47.88.1.1', email: 'abc@guerrillamail.com' };

const send = (path: string, body: RequestInit['body'], headers = {}, url = harness.url) =>
  call(url + path, { method: 'POST', headers, body });

describe('/api/risk-score', () => {
  const score = async (body: unknown) => (await harness.client()).post('/api/risk-score', body);

  it('rejects a virtual number with a disposable mailbox on a cloud host', async () => {
    const { body, data } = await score({ ...RISKY, scene: 'register' });
    expect(body).toMatchObject({ code: 0, msg: '成功', request_id: expect.any(String) });
    expect(data).toMatchObject({
      risk_level: 'critical',
      decision: 'reject',
      scene: 'register',
      checked: { mobile: true, ip: true, email: true },
      hit_rules: [
        { code: 'MOBILE_MVNO', weight: 35 },
        { code: 'EMAIL_DISPOSABLE', weight: 35 },
        { code: 'IP_DATACENTER', weight: 30 },
      ],
      signals: {
        mobile: {
          input_mask: '170****5678',
          number_type: 'mvno',
          carrier: '虚拟运营商',
          risk: 'high',
        },
        email: { email: RISKY.email, is_disposable: true, is_trusted: false, has_mx: null },
        ip: {
          ip: '47.88.x.x',
          is_datacenter: true,
          is_proxy: false,
          isp: '阿里云',
          risk: 'medium',
        },
      },
    });
  });

  it('passes an ordinary customer, and one who merely holds a virtual number', async () => {
    const home = { ip: '112.17.0.1', email: '123456789@qq.com' };
    expect((await score({ ...home, mobile: '13957123456' })).data.risk_score).toBe(0);
    expect((await score({ ...home, mobile: '17012345678' })).data.decision).toBe('pass');
  });

  it('weighs the same signals less at login than at sign-up', async () => {
    expect((await score(RISKY)).data.scene).toBe('register');
    expect((await score({ ...RISKY, scene: 'login' })).data.decision).toBe('review');
  });

  it('takes a malformed value for a finding', async () => {
    const reply = await score({ mobile: '12', ip: '999.1.1.1', email: 'nobody' });
    expect(rulesOf(reply)).toEqual(['MOBILE_INVALID', 'EMAIL_INVALID', 'IP_INVALID']);
    expect(reply.data.signals).toMatchObject({
      mobile: { valid: false },
      ip: { valid: false },
      email: { valid_format: false },
    });
  });

  it('reads JSON, a form and a multipart form alike, with the key in either header', async () => {
    const multipart = new FormData();
    for (const [name, value] of Object.entries(RISKY)) multipart.set(name, value);
    const bodies = [JSON.stringify(RISKY), new URLSearchParams(RISKY), multipart];
    for (const [index, body] of bodies.entries()) {
      const { key } = await harness.client();
      const headers = [
        { 'x-api-key': key },
        { authorization: key },
        { authorization: `Bearer ${key}` },
      ];
      const reply = await send('/api/risk-score', body, headers[index]);
      expect(rulesOf(reply)).toHaveLength(3);
    }
  });

  it('scores a domain that takes no mail, but not one whose DNS is silent', async () => {
    const answers: Record<string, boolean | null> = { 'dead.cn': false, 'slow.cn': null };
    const client = await (
      await harnessForTest({}, { mx: async (name) => answers[name]! })
    ).client();
    const check = (email: string) => client.post('/api/risk-score', { email });
    expect(rulesOf(await check('li@dead.cn'))).toEqual(['EMAIL_NO_MX']);
    expect((await check('li@slow.cn')).data).toMatchObject({
      risk_score: 0,
      signals: { email: { has_mx: null } },
    });
  });

  it.each([{}, { mobile: '' }, { scene: 'login' }, { ...RISKY, scene: 'party' }, '{'])(
    'answers 4000 to %j',
    async (request) => {
      const { status, body } = await score(request);
      expect([status, body.code]).toEqual([400, 4000]);
    },
  );

  it('answers 4015 to no key and 4011 to a wrong one', async () => {
    const body = JSON.stringify(RISKY);
    expect(await send('/api/risk-score', body)).toMatchObject({
      status: 401,
      body: { code: 4015 },
    });
    const wrong = await send('/api/risk-score', body, { 'x-api-key': 'wrong' });
    expect(wrong).toMatchObject({ status: 401, body: { code: 4011 } });
  });

  it('holds a trial key to 2 a second and 20 a day, which bad requests do not use up', async () => {
    const { post } = await harness.client({ plan: 'trial' });
    const next = (body: object = RISKY) => post('/api/risk-score', body);
    await Promise.all([next({}), next({})]);
    const fast = await next();
    expect([fast.status, fast.body.code, fast.headers.get('retry-after')]).toEqual([
      429,
      4029,
      '1',
    ]);

    for (let index = 0; index < 20; index += 1) {
      harness.time.now += SECOND;
      expect((await next()).status).toBe(200);
    }
    harness.time.now = Date.parse('2025-03-10T23:59:50+08:00');
    const over = await next();
    expect([over.status, over.body.code, over.headers.get('retry-after')]).toEqual([
      429,
      4030,
      '10',
    ]);
    harness.time.now += 10 * SECOND;
    expect((await next()).status).toBe(200);
  });
});

describe('/api/browser-fingerprint', () => {
  const PATH = '/api/browser-fingerprint';
  const BROWSER = JSON.stringify({ ua: CHROME });

  it('scores the traits given, and not the request that relays them', async () => {
    const { post } = await harness.client();
    const relayed = await post(PATH, BROWSER, { 'user-agent': 'python-requests/2.32' });
    expect(relayed.data).toMatchObject({ risk: 0, risk_label: '安全', factors: [], anomalies: [] });

    const { data } = await post(PATH, {
      ua: CHROME,
      webdriver: 'true',
      webglRenderer: 'SwiftShader',
    });
    expect(data).toMatchObject({
      risk_level: 'high',
      risk_label: '高风险',
      timestamp: Math.floor(harness.time.now / SECOND),
      factors: [
        { name: 'webdriver', score: 30, category: 'automation' },
        { name: 'virtual_gpu', score: 15, category: 'virtualization' },
      ],
    });
  });

  it.each(['', '{}', '{"ua":""}', '{"ua":', '[]'])('answers 4000 to %j', async (request) => {
    const { status, body } = await (await harness.client()).post(PATH, request);
    expect([status, body.code]).toEqual([400, 4000]);
  });

  it('does not take a wrong key for no key', async () => {
    expect((await send(PATH, BROWSER, { 'x-api-key': 'wrong' })).body.code).toBe(4011);
  });

  it('holds each client without a key to 1 a second and 50 a day', async () => {
    const { url, time } = await harnessForTest({ trustProxy: 'loopback' });
    const from = async (ip: string) =>
      (await send(PATH, BROWSER, { 'x-forwarded-for': ip }, url)).body.code;
    expect([await from('1.2.4.8'), await from('1.2.4.8'), await from('1.2.4.9')]).toEqual([
      0, 4029, 0,
    ]);
    for (let index = 1; index <= 50; index += 1) {
      time.now += SECOND;
      expect(await from('1.2.4.8')).toBe(index < 50 ? 0 : 4030);
    }
    time.now += DAY;
    expect(await from('1.2.4.8')).toBe(0);
  });

  it('can be closed to callers without a key', async () => {
    const { url } = await harnessForTest({ anonymous: 'off' });
    expect(await send(PATH, BROWSER, {}, url)).toMatchObject({ status: 401, body: { code: 4015 } });
  });
});
