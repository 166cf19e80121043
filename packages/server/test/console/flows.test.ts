import { beforeEach, expect, it } from 'vitest';
import { MINUTE } from '../../src/lib/clock';
import type { Client } from '../support/harness';
import { harnessForSuite } from '../support/stores';
import { signedIn } from './support';

const harness = harnessForSuite('sqlite');
const LARGE = { id: 'LARGE', name: '大额', when: 'order.amount > 5000', decision: 'reject' };

let shop: Client;
let admin: Awaited<ReturnType<typeof signedIn>>;
beforeEach(async () => {
  shop = await harness.client();
  admin = await signedIn(harness, 'admin', shop.project);
});
const publish = (flow: object, based_on = 0) =>
  admin('POST flows', { flow: { id: 'wholesale', rules: [LARGE], ...flow }, based_on });
const flowOf = async (id: string) =>
  (await admin('GET flows')).data.find(({ flow }) => flow.id === id);

it('refuses a misspelt list, and warns of one that has no entries yet', async () => {
  await shop.signed('/v1/list/add', { list: 'partners', type: 'text', value: 'partner.example' });
  const reading = (list: string) => ({
    id: 'wholesale',
    rules: [{ ...LARGE, unless: `email.domain in lists.${list}` }],
  });
  expect((await publish(reading('partnrs'))).body.problems).toMatchObject([
    { path: 'rules.0.unless', code: 'flow.misspelt_list', params: { similar: 'partners' } },
  ]);
  const warnings = async (list: string) =>
    (await admin('POST flows/warnings', { flow: reading(list) })).data.map(({ code }) => code);
  expect([await warnings('partners'), await warnings('staff')]).toEqual([[], ['flow.empty_list']]);
  expect((await publish(reading('staff'))).status).toBe(200);
});

it.each(['in', 'true', 'null'])(
  'refuses the name %s, which no condition can read',
  async (name) => {
    const declared = {
      attributes: { [name]: 'number' },
      counters: { [name]: { per: 'ip', window: '1h' } },
    };
    expect((await publish(declared)).body.problems.map(({ path }) => path)).toEqual([
      `attributes.${name}`,
      `counters.${name}`,
    ]);
  },
);

it('refuses a new scene or project that differs from another only by case', async () => {
  const scene = await publish({ id: 'Login', kind: 'scene', rules: [] });
  const project = await admin('POST keys', { project: 'Default' });
  expect([scene.body.params, project.body.params]).toEqual([
    { name: 'login' },
    { name: 'default' },
  ]);
});

it("deletes a project's own flow, whose id can then be used again", async () => {
  await publish({});
  const order = () => shop.order({}, { flow_id: 'wholesale' });
  const { event_id } = (await order()).data;
  await admin('POST flows/proposals', { flow: { id: 'wholesale', rules: [] }, based_on: 1 });
  await admin('DELETE flows/wholesale?based_on=1');
  expect([await flowOf('wholesale'), (await order()).status]).toEqual([undefined, 400]);
  expect((await admin(`GET events/${event_id}`)).data.thresholds.review).toBe(40);
  expect((await admin('DELETE flows/login?based_on=0')).body.code).toBe('flow.built_in');
  expect((await publish({})).data.version).toBe(3);
  expect((await flowOf('wholesale')).proposals).toEqual([]);
});

it("hands a reviewer's draft to the admins, without putting it in force", async () => {
  const [reviewer, other] = [
    await signedIn(harness, 'reviewer', shop.project),
    await signedIn(harness, 'reviewer', shop.project),
  ];
  const { flow: base } = await flowOf('order_risk_v1');
  const flow = { ...base, rules: [LARGE] };
  await reviewer('POST flows/proposals', { flow, based_on: 0, note: '大额盗卡' });
  expect(await flowOf('order_risk_v1')).toMatchObject({
    version: 0,
    proposals: [{ author: reviewer.user, note: '大额盗卡', base, flow }],
  });
  const dismiss = `DELETE flows/order_risk_v1/proposals/${reviewer.user}?at=${harness.time.now}`;
  expect((await other(dismiss)).status).toBe(403);
  await admin(dismiss.replace(/\d+$/, '1'));
  harness.time.now += MINUTE;
  await reviewer('POST flows/proposals', { flow, based_on: 0, note: 'another' });
  expect((await flowOf('order_risk_v1')).proposals).toHaveLength(2);
  await admin(dismiss);
  expect((await flowOf('order_risk_v1')).proposals).toMatchObject([{ note: 'another' }]);
});

it("does not show an old rule's hits under a new rule with its code", async () => {
  const hits = async () => (await admin('GET flows/wholesale/stats')).data.rules;
  await publish({});
  await shop.order({ amount: 9000 }, { flow_id: 'wholesale' });
  harness.time.now += MINUTE;
  await publish({ rules: [{ ...LARGE, when: 'order.amount > 6000' }] }, 1);
  expect(await hits()).toContainEqual(expect.objectContaining({ code: 'LARGE', hits: 1 }));
  await publish({ rules: [{ ...LARGE, name: 'Tor', when: 'ip.is_tor' }] }, 2);
  expect(await hits()).not.toContainEqual(expect.objectContaining({ code: 'LARGE' }));
});

it('keeps a reviewer from removing an entry that only an admin may add', async () => {
  await admin('POST lists', { list: 'black', type: 'ip', value: '45.0.0.0/8' });
  const reviewer = await signedIn(harness, 'reviewer', shop.project);
  const [{ entity }] = (await reviewer('POST lists/search', {})).data.items;
  expect((await reviewer(`DELETE lists/black/${entity}`)).status).toBe(403);
  expect((await admin(`DELETE lists/black/${entity}`)).status).toBe(200);
});
