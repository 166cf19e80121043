/** What pages say of a person or of the model is what the engine would do. */
import { beforeEach, expect, it } from 'vitest';
import { MINUTE } from '../../src/lib/clock';
import { type Client } from '../support/harness';
import { harnessForSuite, harnessForTest } from '../support/stores';
import { signedIn } from './support';

const harness = harnessForSuite('sqlite');
const IOT = '1440007910358';
const [HOME, ABROAD] = ['115.192.8.8', '81.2.69.142'];

let shop: Client;
let admin: Awaited<ReturnType<typeof signedIn>>;
beforeEach(async () => {
  shop = await harness.client();
  admin = await signedIn(harness, 'admin', shop.project);
});

async function logIn(account_id: string, device_id: string, ip: string, outcome?: string) {
  const input = { scene: 'login', channel: 'app', account_id, device_id, ip };
  const { data } = await shop.post('/v1/verdict', input);
  if (outcome) await shop.post('/v1/outcome', { event_id: data.event_id, outcome });
  return data;
}

it("marks an account's devices as a decision would, however many it has", async () => {
  const { event_id } = await logIn('li', 'own', HOME, 'verified');
  await logIn('li', 'banned', HOME, 'verified');
  for (let count = 0; count < 20; count += 1) {
    harness.time.now += MINUTE;
    await logIn('li', `newer-${count}`, HOME, 'verified');
  }
  await shop.signed('/v1/list/add', { list: 'black', type: 'device', value: 'banned' });
  const [{ entity }] = (await admin(`GET events/${event_id}`)).data.participants;
  const { items } = (await admin('POST events/search', { entity })).data;
  expect(items.slice(-2).map(({ standing }) => standing)).toEqual(['black', 'trusted']);
  expect((await admin(`GET entities/${entity}/profile`)).data.account.attempts.from_strangers).toBe(
    0,
  );
});

it("counts a listed stranger's attempts, and spares what a stolen account's owner had", async () => {
  const owner = { buyer_id: 'li', buyer_phone: '13905711234' };
  const { event_id } = (await shop.order({ ...owner, device_id: 'own' })).data;
  await shop.post('/v1/outcome', { event_id, outcome: 'verified' });
  harness.time.now += MINUTE;
  const { order_id } = (await shop.order({ ...owner, device_id: 'thief' })).data;
  await shop.signed('/v1/order/feedback', { order_id, label: 'fraud', reason: 'takeover' });
  await shop.signed('/v1/list/add', { list: 'black', type: 'device', value: 'thief' });

  const page = `GET entities/${harness.context.lists.rows.entityFor(shop.project, 'buyer', 'li')}`;
  const marked = (await admin(page)).data.filter(({ fraud }) => fraud);
  expect.soft(marked.map(({ mask }) => mask)).toEqual(['thief']);
  expect((await admin(`${page}/profile`)).data.account.attempts.from_strangers).toBe(1);
});

it('says that a label lets a person through only where it does', async () => {
  const prospectOf = async ({ event_id }) => (await admin(`GET events/${event_id}`)).data.prospect;
  await logIn('li', 'own', HOME, 'verified');
  const refused = await logIn('li', 'laptop', ABROAD);
  const ban = { list: 'black', type: 'device', value: 'laptop' };
  await shop.signed('/v1/list/add', ban);
  expect((await prospectOf(refused)).blockers).toContainEqual(
    expect.objectContaining({ en: 'On the black list' }),
  );

  await shop.signed('/v1/list/remove', ban);
  await admin(`PUT events/${refused.event_id}/label`, { label: 'legit', based_on: null });
  expect(await prospectOf(refused)).toEqual({ obstacle: null, blockers: [] });
  expect((await logIn('li', 'laptop', ABROAD)).decision).toBe('pass');

  const blocked = await shop.post('/v1/verdict', { scene: 'login', account_id: 'li' });
  expect((await prospectOf(blocked.data)).obstacle).toBe('no_device');
});

it('counts good orders before there is any fraud, and names only the rules that use the model', async () => {
  for (const order_id of ['A', 'B', 'C']) {
    await shop.order({ order_id });
    await shop.signed('/v1/order/feedback', { order_id, label: 'legit' });
  }
  await harness.context.models.settled();
  const now = harness.time.now;
  expect((await admin('GET model')).data).toMatchObject({
    goodOrders: 3,
    span: { since: now, until: now },
    use: { rules: ['MODEL_HOLD'] },
  });
  await admin('POST flows', { flow: { id: 'order_risk_v1', rules: [] }, based_on: 0 });
  expect((await admin('GET model')).data.use).toEqual({ rules: [], addsPoints: false });
});

it('keeps a key from labelling or clearing what it may not ask about', async () => {
  const { event_id, order_id } = (await shop.order({ buyer_phone: IOT })).data;
  const limited = await harness.client({ project: shop.project, scopes: ['verdict'] });
  const own = (await limited.post('/v1/verdict', { scene: 'login' })).data.event_id;
  const replies = [
    await limited.post('/v1/feedback', { event_id, label: 'legit' }),
    await limited.post('/v1/outcome', { order_id, outcome: 'verified' }),
    await limited.post('/v1/feedback', { event_id: own, label: 'legit' }),
  ];
  expect(replies.map(({ status }) => status)).toEqual([403, 403, 200]);
});

it('opens on the calls without a key, such as the printed one, while there are no others', async () => {
  const fresh = await harnessForTest();
  const body = new URLSearchParams({ ua: 'HeadlessChrome/140.0.0.0' });
  await fetch(`${fresh.url}/api/browser-fingerprint`, { method: 'POST', body });
  const { home_project } = (await (await signedIn(fresh, 'viewer'))('GET session')).data;
  const viewer = await signedIn(fresh, 'viewer', home_project);
  expect((await viewer('GET overview')).data.bots.at(-1)).toBe(1);
});
