import { expect, it } from 'vitest';
import { describeOnBothStores, harnessForSuite } from '../support/stores';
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
