import { afterAll, describe, expect, it } from 'vitest';
import { startHarness } from './support/harness';

const harness = await startHarness({ demo: true });
const page = async (path: string, init?: RequestInit) =>
  (await fetch(harness.url + path, init)).text();
const submit = (scene: string, fields: Record<string, string>) =>
  page(`/demo/${scene}?lang=en`, { method: 'POST', body: new URLSearchParams(fields) });

afterAll(() => harness.close());

describe('the demo', () => {
  it('is served only when asked for', async () => {
    const plain = await startHarness();
    expect((await fetch(`${plain.url}/demo/`)).status).toBe(404);
    expect((await fetch(plain.url)).url).toBe(`${plain.url}/console/`);
    await plain.close();
  });

  it('is where the printed address leads', async () => {
    expect((await fetch(harness.url)).url).toBe(`${harness.url}/demo/`);
  });

  it("speaks the browser's language unless told another", async () => {
    const headers = { 'accept-language': 'zh-CN,zh;q=0.9,en;q=0.8' };
    expect(await page('/demo', { headers })).toContain('<html lang="zh-CN">');
    expect(await page('/demo/register?lang=en', { headers })).toContain('<html lang="en">');
  });

  it('keeps one key in a project of its own, and replaces a revoked one', async () => {
    await Promise.all([page('/demo/'), page('/demo/register')]);
    const [key, ...others] = await harness.context.keys.list();
    expect([key!.project, others]).toEqual(['demo', []]);
    expect(await page('/demo/')).toContain(key!.site_key);
    await harness.context.keys.revoke(key!.id);
    expect(await page('/demo/')).not.toContain(key!.site_key);
  });

  it('reviews a form that was posted without the script', async () => {
    const result = await submit('login', { account: 'a', password: 'hunter2' });
    expect(result).toMatch(/data-decision="review"[^>]+data-token-status="missing"/);
    expect(result + harness.logs.join()).not.toContain('hunter2');
  });

  it('reports outcomes, and trusts a device once its step-up is passed', async () => {
    const client = await harness.client({ project: 'demo' });
    const logIn = async (password: string) => {
      const riskgate_token = await client.token('login', { deviceId: 'laptop' });
      return submit('login', { account: 'ann', password, riskgate_token });
    };
    expect(await logIn('wrong')).toContain('<dd>failure</dd>');
    await client.signed('/v1/list/add', { list: 'grey', type: 'buyer', value: 'ann' });
    const ticket = /name="ticket" value="([^"]+)"/.exec(await logIn('right'))![1]!;
    await client.signed('/v1/list/remove', { list: 'grey', type: 'buyer', value: 'ann' });

    expect(await submit('login-code', { ticket: 'forged' })).toContain('40001');
    const code = /id="code">(\d{6})</.exec(await submit('login-code', { ticket }))![1]!;
    expect(await submit('login-code', { ticket, code: '1' })).toContain('not right');
    expect(await logIn('wrong')).not.toMatch(/laptop · trusted|let this visitor in/);
    expect(await submit('login-code', { ticket, code })).toContain('Verified');
    expect(await logIn('right')).toMatch(/laptop · trusted[^]*<dd>success<\/dd>/);
  });

  it('keeps its promise of trust to a browser that has no script, and so no device', async () => {
    const post = (path: string, fields: Record<string, string>, cookie = '') =>
      fetch(`${harness.url}/demo/${path}`, {
        method: 'POST',
        headers: { cookie },
        body: new URLSearchParams(fields),
      });
    const login = { account: 'bo', password: 'right' };
    const ticket = /name="ticket" value="([^"]+)"/.exec(await submit('login', login))![1]!;
    const code = /id="code">(\d{6})</.exec(await submit('login-code', { ticket }))![1]!;
    const verified = await post('login-code', { ticket, code });
    expect(await verified.text()).toContain('will not be asked again');
    const cookie = verified.headers.get('set-cookie')?.split(';')[0];
    expect(await (await post('login', login, cookie)).text()).toContain('data-decision="pass"');
  });

  it('shows what is known of the phone, the mailbox and the address', async () => {
    const result = await submit('register', {
      mobile: '13800138000',
      email: 'a@guerrillamail.com',
    });
    expect(result).toContain('138****8000 · 中国移动 · 北京');
    expect(result).toContain('a@guerrillamail.com · disposable');
    expect(result).toContain('127.0.x.x · private');
    expect(result).toMatch(/href="https:\/\/db-ip.com"[^>]*>IP Geolocation by DB-IP/);
  });

  it('shows what a visitor sent as text', async () => {
    const { token } = await harness.client({ project: 'demo' });
    const markup = '<img src=x>';
    const factors = [
      { name: 'tool', category: 'automation', score: 40, desc: markup, desc_en: markup },
    ] as any;
    const result = await submit('register', {
      email: markup,
      riskgate_token: await token('register', { factors }),
    });
    expect(result).toContain('data-factor="tool"');
    expect(result).toContain('&lt;img src=x&gt;');
    expect(result).not.toContain(markup);
  });
});
