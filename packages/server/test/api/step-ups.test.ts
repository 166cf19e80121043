import { createHmac } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { readOverview } from '../../src/admin/overview/overview';
import { rulesOf, startHarness } from '../support/harness';
import { listenForTest } from '../support/listen';
import { startMailServer } from '../support/mail-server';
import { ABROAD, HOME, shopOn } from '../support/shop';

const [MINUTE, DAY] = [60_000, 86_400_000];
const mail = await startMailServer();
const harness = await startHarness(mail.settings);
afterAll(() => Promise.all([harness.close(), mail.close()]));

const wait = (ms: number) => void (harness.time.now += ms);
const wrong = (code: string) => String(1_099_999 - Number(code));

/** A shop whose customer ann has logged in from her laptop at home. */
async function openShop(on = harness) {
  const shop = await shopOn(on);
  await shop.login('ann', { device: 'laptop', ip: HOME }, 'success');
  wait(2 * DAY);
  const send = ({ data }, to: object = { email: 'ann@qq.com' }) =>
    shop.post('/v1/step-up/send', { event_id: data.event_id, ...to });
  const check = async ({ data }, code = mail.codeFor('ann@qq.com')) =>
    (await shop.post('/v1/step-up/check', { event_id: data.event_id, code })).data;
  const blocked = (fields: object = {}) =>
    shop.post('/v1/verdict', { scene: 'login', account_id: 'ann', ip: HOME, ...fields });
  async function verify(held, to?: object) {
    await send(held, to);
    return (await check(held, mail.messages.at(-1)!.code)).remember;
  }
  const abroad = (fields: object = {}) =>
    shop.login('ann', { device: 'phone', ip: ABROAD, ...fields });
  return { ...shop, send, check, blocked, verify, abroad };
}

describe('a verdict', () => {
  it('asks for the browser when only the token is in doubt, and else for a code', async () => {
    const shop = await openShop();
    const stepOf = async (reply) => (await reply).data.step_up;
    const expired = await shop.token('login');
    wait(6 * MINUTE);
    const unpaid = {
      risk: 40,
      factors: [
        { name: 'work_not_done', category: 'automation', score: 20, desc: '', desc_en: '' },
      ],
    };
    expect(await stepOf(shop.blocked())).toBe('browser');
    expect(await stepOf(shop.blocked({ token: expired }))).toBe('browser');
    expect(await stepOf(shop.login('bo', { browser: unpaid }))).toBe('browser');
    expect(await stepOf(shop.abroad())).toBe('code');
    expect(await stepOf(shop.abroad({ browser: unpaid }))).toBe('code');
    expect(await stepOf(shop.login('bo'))).toBeUndefined();
    expect(await stepOf(shop.blocked({ token: 'forged' }))).toBeUndefined();
    await shop.signed('/v1/list/add', { list: 'grey', type: 'buyer', value: 'ann' });
    expect(await stepOf(shop.blocked())).toBe('code');
  });
});

describe('a code', () => {
  it('shows in the overview as passed, failed or neither', async () => {
    const shop = await openShop();
    await shop.send(await shop.abroad());
    wait(20 * MINUTE);
    const guessed = await shop.abroad();
    await shop.send(guessed);
    for (let tries = 0; tries < 5; tries += 1) {
      await shop.check(guessed, wrong(mail.codeFor('ann@qq.com')));
    }
    wait(20 * MINUTE);
    await shop.verify(await shop.abroad());
    const { step_ups } = await readOverview(harness.context, shop.project, {});
    expect(step_ups).toMatchObject({ code: 3, passed: 1, failed: 1, has_sender: true });
  });

  it('lets a traveller in once, is kept nowhere, and she is not asked again', async () => {
    const shop = await openShop();
    const held = await shop.abroad();
    const sent = await shop.send(held, { email: 'Ann@QQ.com ', language: 'zh-TW' });
    expect(Date.parse(sent.data.expires_at)).toBe(harness.time.now + 10 * MINUTE);
    const { code, raw } = mail.messages.at(-1)!;
    expect(raw).toContain('=E9=A9=97=E8=AD=89=E7=A2=BC');
    const stored = await harness.context.store.db
      .selectFrom('memos')
      .select('value')
      .where('key', 'like', 'step-up:%')
      .execute();
    expect(JSON.stringify([stored, harness.logs])).not.toMatch(new RegExp(`\\b${code}\\b|ann@`));

    const typed = code.replace(/\d/g, (digit) => `${'０１２３４５６７８９'[digit]} `);
    expect(await shop.check(held, typed)).toMatchObject({
      verified: true,
      remember: expect.any(String),
    });
    expect(await shop.check(held, code)).toEqual({ verified: false, attempts_left: 0 });
    expect((await shop.abroad()).data).toMatchObject({
      decision: 'pass',
      device: { trusted: true },
    });
  });

  it('has five tries, at once or over resends, and then records a failure', async () => {
    const shop = await openShop();
    const held = await shop.abroad();
    await shop.send(held);
    expect(await shop.check(held, 'abc')).toEqual({ verified: false, attempts_left: 4 });
    const early = await shop.send(held);
    expect([early.status, early.headers.get('retry-after')]).toEqual([429, '30']);
    wait(MINUTE);
    await shop.send(held);
    const code = mail.codeFor('ann@qq.com');
    const tries = await Promise.all(Array.from({ length: 8 }, () => shop.check(held, wrong(code))));
    expect(tries.map((one) => one.attempts_left).sort()).toEqual([0, 0, 0, 0, 0, 1, 2, 3]);
    expect((await shop.check(held, code)).verified).toBe(false);
    wait(MINUTE);
    expect((await shop.send(held)).body.message).toContain('has ended');
    const events = harness.context.store.db.selectFrom('events').select('outcome');
    expect(await events.where('id', '=', held.data.event_id).execute()).toEqual([
      { outcome: 'failure' },
    ]);
  });

  it("lasts ten minutes, and is only for a recent review of the key's own project", async () => {
    const shop = await openShop();
    const held = await shop.abroad();
    expect(
      (await shop.post('/v1/step-up/check', { event_id: held.data.event_id, code: '1' })).status,
    ).toBe(404);
    await shop.send(held);
    const other = await harness.client();
    for (const path of ['send', 'check']) {
      const body = {
        event_id: held.data.event_id,
        ...(path === 'send' ? { email: 'a@qq.com' } : { code: mail.codeFor('ann@qq.com') }),
      };
      expect((await other.post(`/v1/step-up/${path}`, body)).status).toBe(404);
    }
    wait(10 * MINUTE);
    expect(await shop.check(held)).toEqual({ verified: false, attempts_left: 5, expired: true });
    wait(6 * MINUTE);
    for (const event of [
      held,
      await shop.login('bo'),
      await shop.login('bo', { browser: { bot: true } }),
    ]) {
      expect((await shop.send(event)).body.code).toBe(40001);
    }
  });

  it.each([
    ['/v1/list/add', () => ({ list: 'black', type: 'buyer', value: 'ann' })],
    ['/v1/feedback', ({ event_id }) => ({ event_id, label: 'fraud' })],
  ])('does not clear what came through %s after it was sent', async (path, bodyOf) => {
    const shop = await openShop();
    const held = await shop.abroad();
    await shop.send(held);
    await shop.signed(path, bodyOf(held.data));
    expect(await shop.check(held)).toEqual({ verified: false, attempts_left: 0 });
  });

  it('names a bad contact and a missing sender, and an outage costs no code', async () => {
    const shop = await openShop();
    const held = await shop.abroad();
    expect((await shop.send(held, { email: 'a@qq.com\r\nBcc: b@qq.com' })).body.message).toContain(
      'email is not',
    );
    expect((await shop.send(held, { mobile: '13805711234' })).body.message).toContain(
      'RISKGATE_SMS_URL',
    );
    mail.state.isDown = true;
    for (let tries = 0; tries < 6; tries += 1) expect((await shop.send(held)).status).toBe(503);
    mail.state.isDown = false;
    expect(harness.logs.join()).not.toContain('ann@');
    expect((await shop.send(held)).status).toBe(200);
  });

  it('at sign-up proves the typed contact, and nothing of the names beside it', async () => {
    const shop = await openShop();
    const signUp = async (fields) => {
      await shop.signed('/v1/list/add', { list: 'grey', type: 'device', value: fields.device });
      const remember = await shop.verify(await shop.visit('register', fields), {
        email: fields.email,
      });
      await shop.signed('/v1/list/remove', { list: 'grey', type: 'device', value: fields.device });
      return remember;
    };
    const isTrusted = async (fields) => (await shop.visit('login', fields)).data.device.trusted;

    const stolen = await signUp({ device: 'one', account_id: 'ann', email: 'eve@qq.com' });
    expect(await isTrusted({ device: 'one', account_id: 'ann' })).toBe(false);
    expect((await shop.blocked({ remember: stolen })).data.decision).toBe('review');
    await signUp({ device: 'two', account_id: 'eve', email: 'eve@qq.com', mobile: '13805711234' });
    expect(await isTrusted({ device: 'two', mobile: '13805711234' })).toBe(false);
    expect(await isTrusted({ device: 'two', account_id: 'eve' })).toBe(true);
  });

  it('is 000000 for a test key, which sends nothing', async () => {
    const client = await harness.client({ test: 'review' });
    const before = mail.messages.length;
    const { event_id, step_up } = (await client.post('/v1/verdict', { scene: 'login' })).data;
    const { ticket } = (
      await client.post('/v1/step-up/send', { event_id, email: 'a@qq.com', account_id: 'a' })
    ).data;
    const check = async (code) =>
      (await client.post('/v1/step-up/check', { event_id, code, ticket })).data;
    expect([step_up, mail.messages.length, (await check('123456')).verified]).toEqual([
      'code',
      before,
      false,
    ]);
    expect(await check('000000')).toMatchObject({ verified: true, account_id: 'a' });
  });
});

describe('the limits on sending', () => {
  async function sentOf(count: number, sendOne: (index: number) => Promise<any>) {
    let sent = 0;
    for (let index = 0; index < count; index += 1) {
      sent += Number((await sendOne(index)).status === 200);
    }
    return sent;
  }

  it("stop a stranger before the owner's codes are used up", async () => {
    const shop = await openShop();
    const typed = (index: number) =>
      shop.blocked({ scene: 'register', account_id: `x${index}`, ip: `36.110.${index}.1` });
    expect(await sentOf(12, async (index) => shop.send(await typed(index)))).toBe(10);
    expect(await sentOf(6, async () => shop.send(await shop.abroad({ device: 'thief' })))).toBe(5);
    expect((await shop.send(await shop.abroad())).status).toBe(200);
  });

  it('stop a pump, and grow with a sale whose codes are entered', async () => {
    const texts: any[] = [];
    const smsUrl = await listenForTest(async (request, response) => {
      const body = await text(request);
      texts.push({ ...JSON.parse(body), body, headers: request.headers });
      response.end();
    });
    const texting = await startHarness({ smsUrl });
    onTestFinished(() => texting.close());
    const shop = await openShop(texting);
    let serial = 0;
    const sendNext = async (ip?: string) => {
      const mobile = String(13_805_000_000 + (serial += 10_007));
      const held = await shop.blocked({
        scene: 'coupon',
        account_id: undefined,
        mobile,
        ip: ip ?? `36.${serial % 251}.${serial % 241}.1`,
      });
      return { held, ...(await shop.send(held, { mobile: `+86 ${mobile}` })) };
    };
    expect(await sentOf(22, () => sendNext(HOME))).toBe(20);
    const { body, headers, ...message } = texts[0];
    expect(message).toEqual({
      mobile: '13805010007',
      code: expect.stringMatching(/^\d{6}$/),
      language: 'zh-Hans',
    });
    expect(headers['x-signature']).toBe(
      createHmac('sha256', shop.secret)
        .update(headers['x-timestamp'] + body)
        .digest('hex'),
    );

    for (let buyers = 0; buyers < 3; buyers += 1) {
      await shop.check((await sendNext()).held, texts.at(-1).code);
    }
    expect(await sentOf(90, () => sendNext())).toBe(83);
  });
});

describe('remember', () => {
  async function remembered() {
    const shop = await openShop();
    const held = await shop.blocked();
    const remember = await shop.verify(held);
    const decision = async (fields = {}) =>
      (await shop.blocked({ remember, ...fields })).data.decision;
    return { ...shop, held, remember, decision };
  }

  it('stands for a trusted device of that account alone, with no token', async () => {
    const shop = await remembered();
    const { data } = await shop.blocked({ remember: `stale~${shop.remember}`, ip: ABROAD });
    expect(data).toMatchObject({
      decision: 'pass',
      token_status: 'missing',
      device: { trusted: true },
    });
    expect(await shop.decision({ account_id: 'bo' })).toBe('review');
    expect(await shop.decision({ remember: shop.remember.slice(1) })).toBe('review');
    expect((await (await openShop()).blocked({ remember: shop.remember })).data.decision).toBe(
      'review',
    );
  });

  it('comes with any verified outcome, for the account that it names', async () => {
    const shop = await openShop();
    const { data } = await shop.blocked({ account_id: undefined, email: 'ann@qq.com' });
    const { remember } = (await shop.report(data, 'verified', { account_id: 'ann' })).data;
    expect((await shop.blocked({ remember })).data.decision).toBe('pass');
    expect(
      (await shop.blocked({ remember, account_id: undefined, email: 'ann@qq.com' })).data.decision,
    ).toBe('pass');
  });

  it("excuses no ban, bad token or automation, and has a device's limits", async () => {
    const shop = await remembered();
    const { remember } = shop;
    await shop.signed('/v1/list/add', { list: 'black', type: 'device', value: 'banned' });
    expect((await shop.login('ann', { remember, device: 'banned' })).data.decision).toBe('reject');
    expect((await shop.login('ann', { remember, browser: { bot: true } })).data.decision).toBe(
      'reject',
    );
    expect(await shop.decision({ token: 'forged' })).toBe('reject');
    wait(MINUTE);
    let last;
    for (let guess = 0; guess < 10; guess += 1) {
      last = await shop.login('ann', { remember, ip: `36.110.${guess}.1` }, 'failure');
    }
    expect([last.data.decision, rulesOf(last)]).toEqual([
      'review',
      expect.arrayContaining(['DEVICE_GUESSING']),
    ]);
  });

  it.each<[string, (shop: any) => unknown]>([
    ['90 days', () => wait(90 * DAY)],
    [
      'a fraud label',
      async (shop) =>
        shop.post('/v1/feedback', {
          event_id: (await shop.abroad()).data.event_id,
          label: 'fraud',
          reason: 'takeover',
        }),
    ],
    ['an erasure', (shop) => shop.signed('/v1/privacy/erase', { account_id: 'ann' })],
    [
      'a verified reset elsewhere',
      (shop) => shop.visit('password_reset', { account_id: 'ann' }, 'verified'),
    ],
    ['a later failure', (shop) => shop.report(shop.held.data, 'failure')],
  ])('ends after %s', async (_, end) => {
    const shop = await remembered();
    await shop.visit('password_reset', { account_id: 'ann', remember: shop.remember }, 'verified');
    expect(await shop.decision()).toBe('pass');
    await end(shop);
    expect(await shop.decision()).toBe('review');
  });
});
