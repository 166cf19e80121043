import { expect, it } from 'vitest';
import { runCommand } from '../support/command';
import { describeOnBothStores, harnessForSuite, harnessForTest } from '../support/stores';
import { signedIn } from './support';

describeOnBothStores("the console's guards", (dialect) => {
  const harness = harnessForSuite(dialect);

  it('keeps wide ranges for admins, and the whole internet from everyone', async () => {
    const shop = await harness.client();
    const reviewer = await signedIn(harness, 'reviewer', shop.project);
    const admin = await signedIn(harness, 'admin', shop.project);
    const expected = {
      '0.0.0.0/0': [400, 400],
      '128.0.0.0/1': [400, 400],
      '::/0': [400, 400],
      '::ffff:0:0/96': [400, 400],
      '115.192.0.0/16': [403, 200],
      '2408:8000::/32': [403, 200],
      '203.0.113.0/24': [200, 200],
      '203.0.113.9': [200, 200],
    };
    for (const list of ['white', 'black']) {
      for (const [value, statuses] of Object.entries(expected)) {
        const entry = { list, type: 'ip', value };
        const replies = [await reviewer('POST lists', entry), await admin('POST lists', entry)];
        expect(
          replies.map(({ status }) => status),
          value,
        ).toEqual(statuses);
      }
    }
    expect((await shop.signed('/v1/list/check', { type: 'ip', value: '8.8.8.8' })).data.hit).toBe(
      false,
    );
  });

  it('lets a reviewer block a small group, but neither pass one nor block a large one', async () => {
    const { project } = await harness.client();
    const reviewer = await signedIn(harness, 'reviewer', project);
    const admin = await signedIn(harness, 'admin', project);
    const entries = [
      ['black', 'email_domain', 'cheap-mail.top', 200],
      ['black', 'phone_prefix', '1700571', 200],
      ['partners', 'text', 'qq.com', 200],
      ['white', 'email_domain', 'partner.cn', 403],
      ['white', 'email', '*@partner.cn', 403],
      ['white', 'phone_prefix', '1700572', 403],
      ['black', 'email_domain', 'QQ.com', 403],
      ['grey', 'phone_prefix', '138', 403],
      ['black', 'ip', '115.192.0.0-115.192.9.255', 403],
    ] as const;
    for (const [list, type, value, status] of entries) {
      expect((await reviewer('POST lists', { list, type, value })).status, value).toBe(status);
      expect((await admin('POST lists', { list, type, value })).status, value).toBe(200);
    }
    expect((await reviewer('GET lists/names')).data).toEqual(['partners']);
  });

  it('audits feedback, phone commits and erasures, and names no erased person', async () => {
    const shop = await harness.client();
    const admin = await signedIn(harness, 'admin', shop.project);
    const phone = '13905711234';
    await shop.order({ order_id: 'SO-1', buyer_id: 'li', buyer_phone: phone });
    await shop.signed('/v1/order/feedback', { order_id: 'SO-1', label: 'fraud' });
    await shop.phone('/phone/commit/check_result', { phone, rating: 'black' });
    const entries = async () =>
      (await admin('GET audit')).data.items.filter(({ actor }: any) => actor === shop.id);
    expect(await entries()).toMatchObject([
      { action: 'review.rating', target: '139****1234', detail: { rating: 'black' } },
      { action: 'review.label', target: 'SO-1', detail: { label: 'fraud' } },
    ]);

    await shop.signed('/v1/privacy/erase', { mobile: phone });
    expect(await entries()).toMatchObject([
      { action: 'privacy.erase', target: 'mobile', detail: { events: 1 } },
      { action: 'review.rating', target: '' },
      { action: 'review.label', target: '' },
    ]);
  });

  it('gives errors a code and the values in their message', async () => {
    const admin = await signedIn(harness, 'admin');
    const entry = { list: 'black', type: 'buyer', value: 'u1' };
    expect((await admin('POST lists', { ...entry, reason: 'x'.repeat(501) })).body).toMatchObject({
      field: 'reason',
      code: 'input.too_long',
      params: { max: 500 },
    });
    expect((await admin('POST lists', { ...entry, value: ' ' })).body.code).toBe('input.required');
    expect((await admin('PUT webhook', { url: 'ftp://x' })).body.code).toBe('webhook.bad_url');
  });
});

it('audits an erasure by command', async () => {
  const harness = await harnessForTest();
  const shop = await harness.client({ project: 'default' });
  await shop.order({ buyer_id: 'li' });
  await shop.post('/v1/verdict', { scene: 'login', openid: 'oA' });
  await runCommand(harness.dataDir, ['privacy', 'erase', '--account', 'li', '--openid', 'oA']);
  const admin = await signedIn(harness, 'admin');
  expect((await admin('GET audit?area=privacy')).data.items).toMatchObject([
    {
      actor: 'command line',
      action: 'privacy.erase',
      target: 'account_id, openid',
      detail: { events: 2 },
    },
  ]);
});
