import { describe, expect, it } from 'vitest';
import { signedIn } from './console/support';
import { call, rulesOf } from './support/harness';
import { harnessForSuite } from './support/stores';
import { SHOP, visitorOf } from './support/visitor';
import { APP_ID, launchMiniProgram, type Phone } from './support/wechat';

const CALM = 8;
const harness = harnessForSuite('sqlite', { calmTokens: CALM });

async function newShop(origins = [APP_ID, SHOP]) {
  const client = await harness.client({ origins });
  const launch = (phone?: Phone, options = {}) =>
    launchMiniProgram({ endpoint: `${harness.url}/`, siteKey: client.site_key, ...options }, phone);
  const ask = (fields: object) => client.post('/v1/verdict', { scene: 'register', ...fields });
  const signUp = async (phone?: Phone, fields = {}) =>
    ask({ token: await launch(phone).token('register'), ...fields });
  return { client, launch, ask, signUp };
}

describe('riskgate/miniprogram', () => {
  it.each<[string, Phone, string]>([
    ['an Android phone', {}, 'Android'],
    ['an iPhone', { device: { platform: 'ios', model: 'iPhone 15<iPhone15,4>' } }, 'iOS'],
    ['a HarmonyOS phone', { device: { platform: 'ohos' } }, 'HarmonyOS'],
    ['a PC', { device: { platform: 'windows', deviceAbi: 'x86_64' } }, 'Windows'],
    ['an x86 tablet', { device: { deviceAbi: 'x86', model: 'T1', screenWidth: 800 } }, 'Android'],
    ['a phone named like a crawler', { device: { model: 'Spider-Bot' } }, 'Android'],
    ['an old base library', { wx: { getDeviceInfo: undefined } }, 'Android'],
    ['a shortened Referer', { referer: 'https://servicewechat.com/' }, 'Android'],
  ])('passes %s', async (_, phone, os) => {
    expect((await (await newShop()).signUp(phone)).data).toMatchObject({
      decision: 'pass',
      token_status: 'valid',
      device: { factors: [], labels: ['in_app'], profile: { os, browser: 'WeChat 8' } },
    });
  });

  it.each<[string, Phone]>([
    ['developer_tools', { device: { platform: 'devtools' } }],
    [
      'developer_tools',
      { referer: `https://servicewechat.com/${APP_ID}/devtools/page-frame.html` },
    ],
    ['emulated_phone', { device: { deviceAbi: 'x86_64' } }],
    ['android_emulator', { device: { model: 'sdk_gphone64_arm64' } }],
    ['empty_report', { wx: { getDeviceInfo: undefined, getSystemInfoSync: undefined } }],
  ])('reviews for %s', async (name, phone) => {
    expect((await (await newShop()).signUp(phone)).data).toMatchObject({
      decision: 'review',
      device: { factors: [{ name }] },
    });
  });

  it('keeps the identity that the server issued, and believes no other', async () => {
    const { signUp } = await newShop();
    const idOf = async (storage: Map<string, unknown>) =>
      (await signUp({ storage })).data.device.id;
    const storage = new Map();
    const id = await idOf(storage);
    expect(await idOf(storage)).toBe(id);
    const invented = () => idOf(new Map([['riskgate_id', 'invented.signature']]));
    expect(new Set([id, await invented(), await invented()]).size).toBe(3);
  });

  it('is one device for calls made at once, even with its storage full', async () => {
    const { launch, ask } = await newShop();
    const setStorageSync = () => {
      throw new Error('setStorageSync:fail exceed storage max size');
    };
    const { token } = launch({ wx: { setStorageSync } });
    const tokens = await Promise.all([token('register'), token('register')]);
    const [first, second] = await Promise.all(tokens.map((token) => ask({ token })));
    expect(second!.data.device).toMatchObject({ id: first!.data.device.id, factors: [] });
  });

  it.each([[[]], [[SHOP]], [['wxffffffffffffffff']]])(
    'is told why a site key with the origins %j is refused',
    async (origins) => {
      const { token, errors } = (await newShop(origins)).launch();
      expect(await token('login')).toBe('');
      expect(errors).toEqual([expect.stringContaining(`app id (${APP_ID}) is not among`)]);
    },
  );

  it('cannot be claimed by a web page', async () => {
    const { client } = await newShop();
    const url = `${harness.url}/v1/challenge?site_key=${client.site_key}&app_id=${APP_ID}`;
    const reply = await call(url, { method: 'POST', headers: { Origin: 'https://other.example' } });
    expect(reply.status).toBe(403);
  });

  it('gives an empty token when a request fails or hangs', async () => {
    const { launch } = await newShop();
    const refused = launch({
      wx: { request: ({ fail }: any) => fail({ errMsg: 'request:fail' }) },
    });
    const hanging = launch({ wx: { request: () => undefined } }, { timeout: 20 });
    expect([await refused.token('login'), await hanging.token('login')]).toEqual(['', '']);
  });

  it('needs an openid in a flood, and raises no price for pages', async () => {
    const { client, launch, signUp } = await newShop();
    for (let count = 0; count < CALM; count += 1) await launch().token('login');
    expect(rulesOf(await signUp())).toEqual(['WECHAT_UNVOUCHED']);
    expect((await signUp({}, { openid: 'oA' })).data.decision).toBe('pass');
    expect((await visitorOf(harness, client).signIn()).decision).toBe('pass');
  });
});

describe("WeChat's identifiers", () => {
  const fromApp = (index: number) => ({ channel: 'app', device_id: `fresh${index}` });

  it.each(['openid', 'unionid'])('holds a fourth sign-up by one %s, until erased', async (name) => {
    const { client, ask } = await newShop();
    const signUp = (index: number, id = 'oA') =>
      ask({ ...fromApp(index), account_id: `u${index}`, [name]: id });
    for (const index of [1, 2, 3]) expect(rulesOf(await signUp(index))).toEqual([]);
    expect((await signUp(4)).data).toMatchObject({
      decision: 'review',
      hit_rules: [{ code: 'WECHAT_MANY_ACCOUNTS' }],
    });
    expect(rulesOf(await signUp(5, 'oa')), 'they are case-sensitive').toEqual([]);
    await client.signed('/v1/privacy/erase', { [name]: 'oA' });
    expect(rulesOf(await signUp(6))).toEqual([]);
  });

  it.each(['openid', 'unionid'])('shows an %s in the console, and bans it', async (type) => {
    const { client, ask } = await newShop();
    const reviewer = await signedIn(harness, 'reviewer', client.project);
    const [seen, typed] = ['oUpF8uMuAJO_M2pxb1Q9zNjWeS6o', 'oUpF8uN95-Ptaags6E_roPHg7AG0'];
    const { event_id } = (await ask({ ...fromApp(1), [type]: seen })).data;
    const { participants } = (await reviewer(`GET events/${event_id}`)).data;
    const { entity, mask } = participants.find((one) => one.type === type) ?? {};
    expect(mask).toBe('oUpF****eS6o');
    expect((await reviewer('POST events/search', { q: seen })).data.items).toHaveLength(1);

    await reviewer(`POST events/${event_id}/list`, { list: 'black', entity });
    await client.signed('/v1/list/add', { list: 'black', type, value: typed });
    const decisions = [];
    for (const [index, id] of [seen, typed, 'another'].entries()) {
      decisions.push((await ask({ ...fromApp(index + 2), [type]: id })).data.decision);
    }
    expect(decisions).toEqual(['reject', 'reject', 'pass']);
  });

  it('limits the codes that one openid asks for', async () => {
    const { ask } = await newShop();
    const decisions = [];
    for (const index of [1, 2, 3, 4, 5]) {
      const fields = { scene: 'sms', mobile: `13${index}05711234`, openid: 'oA' };
      decisions.push((await ask({ ...fromApp(index), ...fields })).data.decision);
    }
    expect(decisions).toEqual(['pass', 'pass', 'pass', 'pass', 'review']);
  });

  it.each([
    [0, 'pass'],
    [2, 'pass'],
    ['3', 'review'],
    [4, 'review'],
    [5, 40001],
    [1.5, 40001],
  ])('answers a wx_risk_rank of %j with %s', async (wx_risk_rank, answer) => {
    const { body } = await (await newShop()).ask({ ...fromApp(0), wx_risk_rank });
    expect(body.data?.decision ?? body.code).toBe(answer);
  });
});
