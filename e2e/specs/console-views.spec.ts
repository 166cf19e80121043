import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { DOUBTFUL, expect, expectAccessible, press, test } from '../support/console';
import { temporaryFolder } from '../support/processes';

const MARKUP = '<img src=x onerror=alert(1)>';

/** What each view says in a project that has nothing in it, or else its first content. */
const WHEN_NEW = {
  overview: 'Connect your site in three steps',
  review: 'The queue is clear',
  events: 'No events match',
  rules: 'Built in',
  lists: 'The lists are empty',
  keys: 'Backend',
  webhook: 'Nothing has been sent yet',
  users: 'boss',
  audit: 'Created a key',
};

test('every view shows that it is loading, that it failed, and that it is empty', async ({
  page,
  open,
}) => {
  await open('nowhere');
  const main = page.getByRole('main');
  await expect(main).toHaveText('There is no such page');
  for (const [view, text] of Object.entries(WHEN_NEW)) {
    let fail!: () => void;
    const failing = new Promise<void>((resolve) => (fail = resolve));
    await page.route('**/api/**', (route) => failing.then(() => route.abort()));
    // By keyboard, which must then find itself in the new view.
    await page.locator(`nav a[href^="#/${view}"]`).press('Enter');
    await expect(main.getByRole('status', { name: 'Loading' })).toBeVisible();
    await expect(main).toBeFocused();
    fail();
    await expect(main.getByRole('alert')).toContainText('The server cannot be reached');
    await page.unrouteAll({ behavior: 'wait' });
    // A view that refreshes itself may have recovered already.
    await main
      .getByRole('button', { name: 'Try again' })
      .evaluateAll((buttons: HTMLElement[]) => buttons[0]?.click());
    await expect(main.getByText(text).first()).toBeVisible();
  }
});

for (const [locale, colorScheme] of [
  ['en-GB', 'light'],
  ['zh-CN', 'dark'],
] as const) {
  test.describe(`in ${locale}, ${colorScheme}`, () => {
    test.use({ locale, colorScheme });

    test('no view has a serious axe finding', async ({ page, open, shop }) => {
      const ring = {
        device_id: 'one-phone',
        ip: '47.96.1.1',
        shipping_address: '浙江省杭州市西湖区文化路8号3栋201室',
      };
      await shop.order({ ...ring, order_id: 'known' });
      await shop.call('/v1/order/feedback', { order_id: 'known', label: 'fraud' });
      await shop.call('/v1/list/add', { list: 'grey', type: 'device', value: ring.device_id });
      await shop.order(DOUBTFUL);
      const { event_id } = await shop.order(ring);

      for (const view of [...Object.keys(WHEN_NEW), `events/${event_id}`]) {
        await open(view);
        await expect(
          page.locator(`nav [aria-current][href^="#/${view.split('/')[0]}"]`),
        ).toBeVisible();
        await expectAccessible(page);
      }
      await expect(page.locator('html')).toHaveAttribute('lang', locale);
      await expect(page.getByRole('link', { name: 'IP Geolocation by DB-IP' })).toBeVisible();

      await page.locator('.node', { hasText: 'one-phone' }).press('Enter');
      await expect(page.getByRole('heading', { level: 1 })).toContainText('one-phone');
      await expect(page.locator('tbody tr')).toHaveCount(2);
      await expectAccessible(page);
    });
  });
}

test('markup in a user agent, address, attribute, note or list value shows as text', async ({
  page,
  installation,
  open,
  shop,
}) => {
  const expectText = async (where: string) => {
    await expect(page.locator(where, { hasText: /<img src=x/ }).first()).toBeVisible();
    await expect(page.locator('main img, dialog img')).toHaveCount(0);
  };
  const browser = await shop.call('/api/browser-fingerprint', { ua: `Mozilla/5.0 ${MARKUP}` });
  expect(browser.status).toBe(200);
  await open('events');
  await page.locator('tbody a').click();
  await expectText('dd');

  const flow = join(temporaryFolder(), 'flow.json');
  await writeFile(
    flow,
    JSON.stringify({ id: 'comment', kind: 'scene', attributes: { text: 'string' }, rules: [] }),
  );
  await installation.cli('rules', 'import', flow, '--project', shop.project);
  const comment = await shop.call('/v1/verdict', {
    scene: 'comment',
    attributes: { text: MARKUP },
  });
  await open(`events/${comment.data.event_id}`);
  await expectText('.own-facts');

  const address = `浙江省杭州市西湖区${MARKUP}文化路8号`;
  const { event_id } = await shop.order({
    ...DOUBTFUL,
    order_id: MARKUP,
    buyer_id: MARKUP,
    shipping_address: address,
  });
  await open(`events/${event_id}`);
  await expectText('.node');
  await press(page, 'Reject');
  await expectText('dialog h2');
  await page.keyboard.type(`1${MARKUP}\n`);
  await expectText('q');

  await shop.call('/v1/list/add', {
    list: 'black',
    type: 'address',
    value: address,
    reason: MARKUP,
  });
  // An event keeps only an address's mask. A list shows all of it.
  await open('lists');
  await expectText('td strong');
  await open('audit');
  await expectText('td a');
});
