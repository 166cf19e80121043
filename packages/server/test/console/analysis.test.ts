import { parse } from 'csv-parse/sync';
import { beforeEach, expect, it } from 'vitest';
import { findExported } from '../../src/admin/search/export-events';
import { checkForAttacks } from '../../src/admin/webhooks/attacks';
import { reportOutcome } from '../../src/checks/outcomes/outcome';
import { DAY, MINUTE, SECOND } from '../../src/lib/clock';
import type { Client } from '../support/harness';
import { describeOnBothStores, harnessForSuite } from '../support/stores';
import { signedIn } from './support';

const COMMENT = {
  id: 'comment',
  kind: 'scene',
  attributes: { links: 'number', text: 'string' },
  rules: [
    { id: 'LINKS', name: 'Links', when: 'attributes.links > 2', weight: 50 },
    { id: 'WEAK', name: 'Weak', when: 'attributes.links == 1', weight: 60, at_most: 'pass' },
  ],
};

describeOnBothStores("the analyst's figures", (dialect) => {
  const harness = harnessForSuite(dialect);
  let shop: Client;
  let admin: Awaited<ReturnType<typeof signedIn>>;
  let visitors = 0;
  beforeEach(async () => {
    shop = await harness.client();
    admin = await signedIn(harness, 'admin', shop.project);
    await harness.context.flows.publish(shop.project, COMMENT, { author: 'test' });
  });

  async function visit(scene: string, fields: object, outcome?: string) {
    visitors += 1;
    harness.time.now += SECOND;
    const visitor = {
      channel: 'app',
      account_id: `user${visitors}`,
      device_id: `phone-${visitors}`,
    };
    const { event_id } = (await shop.post('/v1/verdict', { scene, ...visitor, ...fields })).data;
    if (outcome) await reportOutcome(harness.context, shop.project, { event_id, outcome });
    return event_id as string;
  }
  const comment = (links: number, outcome?: string) =>
    visit('comment', { attributes: { links } }, outcome);
  const label = (id: string, label: string, reason?: string) =>
    admin(`PUT events/${id}/label`, { label, reason, based_on: null });

  it("counts a rule's hits and what came of them, and charts the thresholds", async () => {
    await comment(5, 'verified');
    await label(await comment(5), 'legit');
    await label(await comment(5, 'verified'), 'fraud');
    await comment(5);
    await label(await comment(1), 'fraud');
    await comment(0);

    const { data: stats } = await admin('GET flows/comment/stats');
    expect(stats.events).toBe(6);
    expect(stats.rules).toContainEqual({ code: 'LINKS', hits: 4, good: 2, fraud: 1 });

    const { totals, review, reject } = (await admin('POST flows/thresholds', { flow: COMMENT }))
      .data;
    const at = (curve: any, threshold: number) =>
      ['all', 'fraud', 'good'].map((kind) => curve[kind][threshold - 1]);
    expect(totals).toEqual({ all: 6, fraud: 2, good: 2 });
    // The weak rule scored 39, and still no lower threshold would stop its event.
    expect([at(review, 10), at(review, 50), at(review, 51)]).toEqual([
      [4, 1, 2],
      [4, 1, 2],
      [0, 0, 0],
    ]);
    expect([at(reject, 50), at(reject, 80)]).toEqual([
      [4, 1, 2],
      [0, 0, 0],
    ]);
  });

  it('warns of a rule that can never hit', async () => {
    const flow = {
      id: 'login',
      rules: [{ id: 'A', name: 'A', when: 'order.amount > 5', weight: 5 }],
    };
    expect((await admin('POST flows/warnings', { flow })).data).toMatchObject([
      { rule: 'A', code: 'flow.field_never_set' },
    ]);
    expect((await admin('POST flows/warnings', { flow: COMMENT })).data).toEqual([]);
  });

  it('exports the matching events, masked and safe to open, or refuses them all', async () => {
    const attributes = { links: 3, text: '"hi",\nthere' };
    const id = await visit(
      'comment',
      { account_id: '=1+1', mobile: '13905711234', attributes },
      'failure',
    );
    await label(id, 'fraud', 'takeover');
    for (let count = 0; count < 30; count += 1) await comment(0);
    const rowsFor = async (search: object) =>
      parse<any>(await (await admin.raw('POST events/export', search)).text(), {
        columns: true,
        bom: true,
      });

    expect(await rowsFor({})).toHaveLength(31);
    const [row, ...others] = await rowsFor({ only: 'failure' });
    expect(others).toEqual([]);
    expect(row).toMatchObject({
      event_id: id,
      account: "'=1+1",
      phone: '139****1234',
      rules: 'LINKS',
      label_reason: 'takeover',
    });
    expect(JSON.parse(row.attributes)).toEqual(attributes);
    expect((await admin('GET audit?area=privacy')).data.items).toHaveLength(2);
    expect(await findExported(harness.context, shop.project, {}, 31)).toHaveLength(31);
    await expect(findExported(harness.context, shop.project, {}, 30)).rejects.toMatchObject({
      code: 'events.too_many',
    });
  });

  it('exports amounts as numbers that a spreadsheet adds up, each with its currency', async () => {
    await shop.order({ amount: 19.99 });
    await shop.order({ amount: 100, currency: 'USD' });
    const file = await (await admin.raw('POST events/export', {})).text();
    expect(parse(file, { columns: true, bom: true })).toMatchObject([
      { amount: '100', currency: 'USD', bot: 'false' },
      { amount: '19.99', currency: 'CNY', bot: 'false' },
    ]);
  });

  it("tells an account's trusted and new devices from strangers'", async () => {
    const logIn = (device_id: string, ip: string, outcome: string) =>
      visit('login', { account_id: 'li', device_id, ip }, outcome);
    await logIn('old-phone', '115.192.3.4', 'success');
    harness.time.now += 2 * DAY;
    await logIn('new-phone', '115.192.3.5', 'success');
    await logIn('thiefs-phone', '81.2.69.142', 'failure');
    await shop.order({ buyer_id: 'li', device_id: 'old-phone', payment_id: '6222020012345678' });

    const viewer = await signedIn(harness, 'viewer', shop.project);
    const entity = harness.context.lists.rows.entityFor(shop.project, 'buyer', 'li');
    expect((await viewer(`GET entities/${entity}/profile`)).data.account).toMatchObject({
      devices: expect.arrayContaining([
        expect.objectContaining({ mask: 'old-phone', standing: 'trusted', count: 2 }),
        expect.objectContaining({ mask: 'new-phone', standing: 'new' }),
      ]),
      places: [{ country: 'CN', count: 2 }],
      belongings: [{ type: 'payment', mask: '6222****5678' }],
      attempts: { total: 4, success: 2, failure: 1, from_strangers: 1 },
    });
  });

  it('shows an attack, and reports its start and its end once, however many instances look', async () => {
    await admin('PUT webhook', { url: `${harness.url}/hook` });
    async function look() {
      await Promise.all([1, 2].map(() => checkForAttacks(harness.context)));
      const { items } = (await admin('GET webhook/deliveries')).data;
      return [
        (await admin('GET overview')).data.attacks.length,
        items.map(({ type }: any) => type),
      ];
    }
    for (let count = 0; count < 5; count += 1) {
      await visit('login', {}, count === 0 ? 'failure' : 'success');
    }
    expect(await look()).toEqual([0, []]);

    for (let count = 0; count < 12; count += 1) await visit('login', {}, 'failure');
    expect(await look()).toEqual([1, ['attack.started']]);
    harness.time.now += 8 * MINUTE;
    expect(await look()).toEqual([1, ['attack.started']]);
    harness.time.now += 3 * MINUTE;
    expect(await look()).toEqual([0, ['attack.started']]);
    harness.time.now += 3 * MINUTE;
    expect(await look()).toEqual([0, ['attack.ended', 'attack.started']]);
  });
});
