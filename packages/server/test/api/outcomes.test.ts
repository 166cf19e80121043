import { describe, expect, it } from 'vitest';
import { erasePerson } from '../../src/admin/privacy/erase';
import { DAY, HOUR, MINUTE } from '../../src/lib/clock';
import { rulesOf, type Reply } from '../support/harness';
import { describeOnBothStores, harnessForSuite } from '../support/stores';

const VIRTUAL_DESKTOP = {
  risk: 45,
  factors: [
    {
      name: 'guest_display',
      category: 'virtualization' as const,
      score: 40,
      desc: '虚拟机',
      desc_en: 'A virtual machine',
    },
  ],
};
const decisionOf = ({ data }: Reply) => data.decision;

describeOnBothStores('outcomes and labels', (dialect) => {
  const harness = harnessForSuite(dialect);

  async function site() {
    const client = await harness.client();
    const visit = async (deviceId: string, fields: object = {}, report: object = {}) => {
      const request = { scene: 'login', account_id: 'ann', ...fields };
      const token = await client.token(request.scene, { deviceId, ...report });
      return client.post('/v1/verdict', { token, ...request });
    };
    const report = ({ data }: Reply, outcome: string, fields: object = {}) =>
      client.post('/v1/outcome', { event_id: data.event_id, outcome, ...fields });
    const label = ({ data }: Reply, label: string, reason?: string) =>
      client.post('/v1/feedback', { event_id: data.event_id, label, reason });
    const isTrusted = async (deviceId: string, fields?: object) =>
      (await visit(deviceId, fields)).data.device.trusted;
    return { ...client, visit, report, label, isTrusted };
  }

  describe('trust', () => {
    it('comes at once from a step-up, after a day from a success, and never from a failure', async () => {
      const { visit, report, isTrusted } = await site();
      for (const outcome of ['verified', 'success', 'failure']) {
        await report(await visit(outcome), outcome);
      }
      expect([await isTrusted('verified'), await isTrusted('success')]).toEqual([true, false]);
      await visit('unreported');
      harness.time.now += DAY;
      const later = [
        await isTrusted('success'),
        await isTrusted('unreported'),
        await isTrusted('failure'),
      ];
      expect(later).toEqual([true, true, false]);
      expect(await isTrusted('verified', { account_id: 'bob' })).toBe(false);
    });

    it('does not come from a held attempt, a sent code, or a sign-up for a taken name', async () => {
      const { visit, report, isTrusted } = await site();
      await visit('own', { scene: 'register' });
      await visit('held', {}, VIRTUAL_DESKTOP);
      await report(await visit('code', { scene: 'sms' }), 'success');
      await visit('squatter', { scene: 'register' });
      harness.time.now += 2 * DAY;
      const trusted = [];
      for (const device of ['own', 'held', 'code', 'squatter']) {
        trusted.push(await isTrusted(device));
      }
      expect(trusted).toEqual([true, false, false, false]);
    });

    it('follows the latest outcome, and the account that it names', async () => {
      const { visit, report, isTrusted } = await site();
      const typed = { account_id: '13957123456' };
      const first = await visit('phone', typed);
      await report(first, 'verified', { account_id: 'ann' });
      expect([await isTrusted('phone'), await isTrusted('phone', typed)]).toEqual([true, true]);
      await report(first, 'failure');
      expect(await isTrusted('phone')).toBe(false);
    });
  });

  it('ends review for the same finding on the same device, and for nothing else', async () => {
    const { visit, report, post, signed } = await site();
    const held = await visit('desk', {}, VIRTUAL_DESKTOP);
    expect(decisionOf(held)).toBe('review');
    await report(held, 'verified');
    expect(decisionOf(await visit('desk', {}, VIRTUAL_DESKTOP))).toBe('pass');

    expect(decisionOf(await visit('other', {}, VIRTUAL_DESKTOP))).toBe('review');
    expect(decisionOf(await visit('desk', { account_id: 'bob' }, VIRTUAL_DESKTOP))).toBe('review');
    expect(decisionOf(await visit('desk', { mobile: '1440123456789' }, VIRTUAL_DESKTOP))).toBe(
      'review',
    );
    expect(decisionOf(await visit('desk', {}, { ...VIRTUAL_DESKTOP, bot: true }))).toBe('reject');
    expect(decisionOf(await post('/v1/verdict', { scene: 'login', account_id: 'ann' }))).toBe(
      'review',
    );
    await signed('/v1/list/add', { list: 'black', type: 'buyer', value: 'ann' });
    expect(decisionOf(await visit('desk'))).toBe('reject');
  });

  it('counts the same outcome once', async () => {
    const { visit, report } = await site();
    const attempt = await visit('d');
    await Promise.all(Array.from({ length: 12 }, () => report(attempt, 'failure')));
    expect(rulesOf(await visit('d'))).toEqual([]);
  });

  it("answers 404 for an unknown id, and for another project's", async () => {
    const [one, other] = [await site(), await site()];
    const event = await one.visit('d');
    const replies = [
      await other.report(event, 'success'),
      await other.label(event, 'fraud'),
      await one.post('/v1/outcome', { order_id: 'none', outcome: 'success' }),
    ];
    expect(replies.map(({ status, body }) => [status, body.code])).toEqual(
      Array(3).fill([404, 40401]),
    );
  });

  it("holds a stranger's device for a labelled attempt, and never the owner whose name was typed", async () => {
    const { visit, label } = await site();
    const mobile = '13957123456';
    await label(await visit('thief', { mobile }), 'fraud');
    expect(rulesOf(await visit('own', { mobile, scene: 'coupon' }))).toEqual([]);
    expect(rulesOf(await visit('thief', { account_id: 'bob' }))).toContain(
      'DEVICE_USED_IN_TAKEOVER',
    );
  });

  it('lets a white-listed device guess, and not a white-listed name', async () => {
    const { visit, signed } = await site();
    await signed('/v1/list/add', { list: 'white', type: 'buyer', value: 'ann' });
    for (let guess = 0; guess < 12; guess += 1) await visit('d');
    expect(decisionOf(await visit('d'))).toBe('review');
    await signed('/v1/list/add', { list: 'white', type: 'device', value: 'd' });
    expect(decisionOf(await visit('d'))).toBe('pass');
  });

  it('takes an app at its word only with a device id, and holds a reload without rejecting it', async () => {
    const { post, token, report } = await site();
    const app = { scene: 'login', account_id: 'ann', channel: 'app' };
    await report(await post('/v1/verdict', { ...app, device_id: 'phone-1' }), 'verified');
    const again = await post('/v1/verdict', { ...app, device_id: 'phone-1' });
    expect(again.data).toMatchObject({
      decision: 'pass',
      device: { id: 'phone-1', trusted: true },
    });
    expect((await post('/v1/verdict', app)).data).toMatchObject({
      decision: 'review',
      warnings: [expect.stringContaining('device_id')],
    });

    const form = {
      scene: 'login',
      account_id: 'ann',
      ip: '115.192.1.1',
      token: await token('login'),
    };
    const sent = [];
    for (const change of [{}, {}, { account_id: 'bob' }, { ip: '115.192.1.2' }]) {
      sent.push(decisionOf(await post('/v1/verdict', { ...form, ...change })));
    }
    expect(sent).toEqual(['pass', 'review', 'reject', 'reject']);
  });

  describe('an order', () => {
    it('keeps its label and its review when it is sent again', async () => {
      const { order, signed } = await site();
      await order({ order_id: 'A', buyer_id: 'B' });
      await signed('/v1/order/feedback', { order_id: 'A', label: 'fraud' });
      expect(
        rulesOf(await order({ order_id: 'A', buyer_id: 'C', payment_id: 'new card' })),
      ).toContain('ORDER_CONFIRMED_FRAUD');
      expect((await signed('/v1/order/result/A')).data).toMatchObject({
        label: 'fraud',
        final_decision: 'REJECT',
      });
      expect(rulesOf(await order({ payment_id: 'new card' }))).toContain('R023');

      const held = await order({ order_id: 'H', buyer_phone: '1440123456789' });
      const resent = await order({ order_id: 'H' });
      expect([decisionOf(held), decisionOf(resent)]).toEqual(['REVIEW', 'REVIEW']);
      await harness.context.store.db
        .updateTable('reviews')
        .set({ state: 'rejected' })
        .where('event_id', '=', resent.data.event_id)
        .execute();
      await order({ order_id: 'H', amount: 1 });
      expect((await signed('/v1/order/result/H')).data).toMatchObject({
        final_decision: 'REJECT',
        review: { status: 'rejected' },
      });
    });

    it('sees every label when it is dated back, unless it asks for a replay', async () => {
      const { order, signed } = await site();
      const ago = (time: number) => (harness.time.now - time) / 1000;
      await order({ order_id: 'A', buyer_id: 'B', created_at: ago(5 * DAY) });
      await signed('/v1/order/feedback', { order_id: 'A', label: 'fraud' });
      for (const time of [6 * MINUTE, 3 * DAY, 9 * DAY]) {
        expect(rulesOf(await order({ buyer_id: 'B', created_at: ago(time) }))).toContain('R022');
      }
      expect(
        rulesOf(await order({ buyer_id: 'B', created_at: ago(DAY) }, { replay: true })),
      ).not.toContain('R022');
    });

    it('is refused far in the future, and warned of a steady offset', async () => {
      const { order } = await site();
      const at = (offset: number) => order({ created_at: (harness.time.now + offset) / 1000 });
      expect((await at(30 * DAY)).body).toMatchObject({
        code: 40001,
        message: expect.stringContaining('created_at is in the future'),
      });
      const warnings = [];
      for (const offset of [8, 8, 8, 0, -8, -7.5, -8]) {
        warnings.push((await at(offset * HOUR)).data.warnings.join());
      }
      expect(warnings).toEqual(['', '', expect.stringContaining('8 hours ahead'), '', '', '', '']);
    });

    it("knows the account's age after a login before the sign-up", async () => {
      const { visit, order } = await site();
      await visit('d');
      harness.time.now += MINUTE;
      await visit('d', { scene: 'register' });
      expect(rulesOf(await order({ buyer_id: 'ann', amount: 300 }))).toContain('R015');
    });

    it('is erased with all its versions, and leaves the rest of its batch', async () => {
      const { order, signed, project } = await site();
      const orders = ['A', 'B', 'C'].map((id) => ({ order_id: id, buyer_id: id, amount: 1 }));
      const batch = { flow_id: 'order_risk_v1', request_id: 'batch', orders };
      await signed('/v1/order/batch-check', batch);
      for (const buyer_id of ['middle', 'last']) await order({ order_id: 'A', buyer_id });

      expect((await erasePerson(harness.context, project, { account_id: 'A' })).events).toBe(3);
      expect((await signed('/v1/order/result/batch')).data.results).toMatchObject([
        { order_id: 'B' },
        { order_id: 'C' },
      ]);
      expect((await signed('/v1/order/batch-check', batch)).data.results).toMatchObject([
        { code: 40401 },
        { order_id: 'B' },
        { order_id: 'C' },
      ]);
    });
  });

  it("keeps a phone's history through look-ups, and an operator's entry through commits", async () => {
    const { post, phone, signed } = await site();
    const number = '13957123456';
    for (let count = 0; count < 8; count += 1) {
      await phone('/phone/check', { phone: number, action: 'register' });
    }
    const lookUp = () => post('/mobile/score', { mobile: number, from: 'web', refresh: true });
    await Promise.all(Array.from({ length: 220 }, lookUp));
    expect((await lookUp()).data[number].suspectIndex).toBe(7);

    await signed('/v1/list/add', { list: 'black', type: 'phone', value: number, reason: 'ours' });
    for (const rating of ['black', 'green']) {
      await phone('/phone/commit/check_result', { phone: number, rating });
    }
    expect((await signed('/v1/list/check', { type: 'phone', value: number })).data.hit).toBe(true);
  });
});
