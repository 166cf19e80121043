/** The console while somebody else, or the shop, changes what it shows. */
import { TOTP } from 'otpauth';
import {
  DOUBTFUL,
  expect,
  expectAccessible,
  press,
  signIn,
  test as base,
} from '../support/console';

type Ask = (route: string, data?: object) => Promise<[{ flow: object }]>;

const test = base.extend<{ colleague: Ask }>({
  /** Calls the console's API from outside the page. */
  async colleague({ page, shop, installation }, use) {
    const send = async (route: string, options = {}) => {
      const [method, path] = route.split(' ');
      const url = `${installation.url}/console/api/${path}?project=${shop.project}`;
      const reply = await page.request.fetch(url, { method, failOnStatusCode: true, ...options });
      return (await reply.json()).data;
    };
    await use(async (route, data) =>
      send(route, { data, headers: { 'x-csrf-token': (await send('GET session')).csrf_token } }),
    );
  },
});

test('the desk follows its pages, its ticks and what happens meanwhile', async ({
  page,
  shop,
  open,
}) => {
  await page.clock.install();
  const hold = (fields: object) => shop.order({ ip: '115.192.3.4', ...fields });
  const stateOf = async (id: string) =>
    (await shop.call(`/v1/order/result/${id}`)).data.final_decision;
  const heading = (name: string) => page.getByRole('heading', { name, exact: true });
  const approve = async () => {
    await page.keyboard.press('a');
    await page.getByRole('dialog').getByRole('textbox').press('Enter');
    await expect(page.getByRole('dialog')).toHaveCount(0);
  };
  await shop.call('/v1/list/add', { list: 'grey', type: 'ip', value: '115.192.3.4' });
  for (const order_id of ['FIRST', 'UNTICKED']) await hold({ order_id, buyer_id: 'li' });
  for (let count = 1; count <= 25; count += 1) await hold({ order_id: `N${count}` });

  await open('review');
  await expect(heading('li')).toBeVisible();
  await press(page, 'Next');
  await expect(heading('N25')).toBeVisible();
  await approve();
  await expect(heading('li')).toBeVisible();

  await page.getByLabel('Include UNTICKED').uncheck();
  await page.getByLabel('Sort').focus();
  await page.keyboard.press('x');
  await expect(page.getByRole('region', { name: 'Selected cases' })).toContainText('1 unticked');
  await approve();
  expect([await stateOf('FIRST'), await stateOf('UNTICKED')]).toEqual(['PASS', 'REVIEW']);

  await page.getByRole('button', { name: 'UNTICKED' }).click();
  await expect(heading('UNTICKED')).toBeVisible();
  await hold({ order_id: 'LATE', buyer_id: 'li' });
  await shop.call('/v1/order/feedback', { order_id: 'UNTICKED', label: 'fraud' });
  await page.clock.runFor(10_000);
  await expect(page.getByText('Order UNTICKED is labelled fraud')).toBeVisible();
  await expect(page.getByLabel('Include LATE')).not.toBeChecked();
});

test("a takeover's ban marks what is the owner's, and a colleague's decision shows", async ({
  page,
  shop,
  open,
  colleague,
}) => {
  await page.clock.install();
  const owner = { buyer_id: 'li', buyer_phone: '13905711234' };
  const { event_id } = await shop.order(owner);
  await shop.call('/v1/outcome', { event_id, outcome: 'verified' });
  await shop.call('/v1/list/add', { list: 'grey', type: 'device', value: 'thief' });
  const stolen = await shop.order({ ...owner, device_id: 'thief', order_id: 'STOLEN' });

  await open('review');
  await press(page, 'Reject');
  await page.keyboard.press('2');
  await expect(page.getByRole('checkbox', { name: 'Phone' })).toHaveAccessibleName(/owner’s own/);
  await expect(page.getByRole('checkbox', { name: 'Account' })).toHaveCount(0);
  await page.getByRole('checkbox', { name: 'Device thief' }).check();

  await colleague('POST cases/decide', { ids: [stolen.event_id], outcome: 'approved' });
  await page.clock.runFor(10_000);
  await expect(page.getByText('approved this order on')).toBeVisible();
  await press(page, 'Reject');
  await expect(page.getByText('Not put on the list: thief')).toBeVisible();
});

test('a refused visitor is promised no more than a label does', async ({ page, shop, open }) => {
  const logIn = async (fields: object) =>
    (await shop.call('/v1/verdict', { scene: 'login', account_id: 'li', ...fields })).data.event_id;
  await open(`events/${await logIn({})}`);
  await expect(page.getByText('This attempt had no device')).toBeVisible();

  await shop.call('/v1/list/add', { list: 'black', type: 'device', value: 'laptop' });
  await open(`events/${await logIn({ channel: 'app', device_id: 'laptop' })}`);
  await expect(page.getByText('stopped by: On the black list')).toBeVisible();
  await press(page, 'Mark as legitimate');
  await press(page, 'Confirm');
  await expect(page.locator('.toasts')).toContainText('stopped by: On the black list');
});

test('a proposal is published with its reason, and its flow is deleted', async ({
  page,
  open,
  colleague,
}) => {
  const flow = { id: 'comment', kind: 'scene', rules: [] };
  const rules = [{ id: 'TOR', name: 'Tor', when: 'ip.is_tor', weight: 50 }];
  await colleague('POST flows', { flow, based_on: 0 });
  await colleague('POST flows/proposals', { flow: { ...flow, rules }, based_on: 1, note: 'Spam' });
  await open('rules/comment');
  await press(page, 'Open as my draft');
  await press(page, 'Backtest and publish');
  await press(page, 'Publish');
  await expect(page.getByRole('row', { name: 'v2' })).toContainText('boss: Spam');
  await expect(page.getByText('proposed 1 change')).toHaveCount(0);

  await press(page, 'Delete flow');
  await press(page, 'Delete');
  await expect(page.getByRole('radio', { name: 'Orders' })).toBeChecked();
  await expect(page.getByRole('radio', { name: 'comment' })).toHaveCount(0);
});

test("a draft never replaces a colleague's change unasked", async ({ page, open, colleague }) => {
  await open('rules/login');
  await press(page, 'Adjust thresholds');
  await page.getByRole('spinbutton', { name: 'Step-up from' }).fill('50');
  await press(page, 'Save to draft');

  const [{ flow }] = await colleague('GET flows/login/versions');
  await colleague('POST flows', {
    flow: { ...flow, thresholds: { review: 60, reject: 80 } },
    based_on: 0,
  });
  await press(page, 'Backtest and publish');
  await press(page, 'Publish');
  await expect(page.getByText('somebody else has also changed Step-up from')).toBeVisible();
  await press(page, 'Use the draft’s');
  await press(page, 'Backtest and publish');
  await press(page, 'Publish');
  await expect(page.getByText('Version 2 is in force')).toBeVisible();
});

test('monitor mode is switched on, and the overview says whom it would stop', async ({
  page,
  shop,
  open,
}) => {
  await open('rules');
  await press(page, 'Only monitor');
  await press(page, 'Only monitor');
  await expect(page.getByRole('button', { name: 'Start enforcing' })).toBeVisible();
  for (const order_id of ['A', 'B']) await shop.order({ ...DOUBTFUL, order_id, buyer_id: 'li' });
  await open('overview');
  await expect(
    page.getByRole('heading', { name: '1 person would have been stopped' }),
  ).toBeVisible();
  await expect(page.getByText('No code can be sent')).toBeVisible();
  await expectAccessible(page);
});

test('a user turns one-time passwords on, and signs in with a recovery code', async ({
  page,
  installation,
}) => {
  const account = JSON.parse(await installation.cli('users', 'create', 'careful', '--json'));
  await page.goto(`${installation.url}/console/`);
  await signIn(page, account);
  await press(page, 'One-time passwords');
  const secret = await page.getByRole('figure', { name: 'the key' }).innerText();
  await page
    .getByRole('textbox', { name: 'Code' })
    .fill(new TOTP({ secret: secret.trim() }).generate());
  await page.getByLabel('Current password').fill(account.password);
  await press(page, 'Turn on');
  const [code = ''] = (
    await page.getByRole('figure', { name: 'Recovery codes' }).innerText()
  ).split('\n');
  await press(page, 'I have saved it');
  await press(page, 'Sign out');
  await signIn(page, account);
  await expect(page.getByRole('textbox', { name: 'Code' })).toBeFocused();
  await page.keyboard.type(`${code}\n`);
  await expect(page.getByRole('heading', { name: 'Overview' })).toBeVisible();
});
