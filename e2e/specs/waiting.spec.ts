/** What happens while a form waits: for its token, or for the script itself. */
import { chromium, type Page } from '@playwright/test';
import { chromiumLaunchOptions } from '../support/browsers';
import { expect, test } from '../support/fixtures';
import { listen } from '../support/listen';
import { delayTokens, tokenIn } from '../support/page';
import { STUB } from '../support/recipes';
import { LOGIN_FORM } from '../support/site';

const DIALOG = `<dialog open><form id="f" method="post" action="/login" data-riskgate="login"
  enctype="multipart/form-data"><fieldset>
  <input name="account" required><input type="checkbox" name="terms"><input type="file" name="photo">
  <select name="city"><option>Wuhan<option>Xiamen</select>
  <button name="action" value="join">Join</button></fieldset></form></dialog>`;

const MEANWHILE = {
  'its fieldset is disabled': `f.firstElementChild.disabled = true`,
  'it is reset': `f.reset()`,
  'its dialog is closed and removed': `f.parentElement.close(); f.parentElement.remove()`,
  'a value is changed': `f.account.value = 'someone else'`,
};
for (const [change, script] of Object.entries(MEANWHILE)) {
  test(`a waiting form sends the values of the click after ${change}`, async ({ page, site }) => {
    const release = await delayTokens(page);
    await page.goto(site.serve({ html: site.tag() + DIALOG }));
    await page.fill('[name=account]', 'shopper');
    await page.check('[name=terms]');
    await page.selectOption('select', 'Xiamen');
    const photo = { name: 'me.png', mimeType: 'image/png', buffer: Buffer.from('png') };
    await page.setInputFiles('[name=photo]', photo);
    await page.click('button');
    await page.evaluate(script);
    release();

    const { fields, verdict } = await site.nextSubmission();
    const sent = {
      account: 'shopper',
      terms: 'on',
      city: 'Xiamen',
      photo: 'me.png',
      action: 'join',
    };
    expect([fields, verdict.token_status]).toEqual([expect.objectContaining(sent), 'valid']);
  });
}

async function signIn(page: Page) {
  await page.fill('[name=account]', 'shopper');
  await page.click('button', { noWaitAfter: true });
}

test('a form shows that it is waiting, and keeps no spent token', async ({ page, site }) => {
  const release = await delayTokens(page);
  const html = `<iframe name="answer"></iframe>${LOGIN_FORM.replace('<form', '<form target="answer"')}`;
  await page.goto(site.serve({ html: site.tag() + html }));
  await signIn(page);
  const form = page.locator('form');
  await expect(form).toHaveAttribute('aria-busy', 'true');
  await expect(form).toHaveCSS('opacity', '0.6');
  release();
  await site.nextSubmission();
  await expect(form).not.toHaveAttribute('aria-busy');
  await expect(form).toHaveCSS('opacity', '1');
  await expect(page.locator('[name=riskgate_token]')).toHaveValue(/^riskgate_pending_/);
});

test('Back and a reload each get a new token', async ({ page, site }) => {
  const url = site.serve({ html: site.tag() + LOGIN_FORM });
  const reload = () => page.goBack().then(() => page.reload());
  for (const arrive of [() => page.goto(url), () => page.goBack(), reload]) {
    await arrive();
    await signIn(page);
    expect((await site.nextSubmission()).verdict.token_status).toBe('valid');
    await page.waitForURL('**/login');
  }
});

test('target=_blank gets past the pop-up blocker while riskgate hangs', async ({ site }) => {
  const silent = await listen(() => undefined);
  const options = { ...chromiumLaunchOptions(), ignoreDefaultArgs: ['--disable-popup-blocking'] };
  const browser = await chromium.launch(options);
  const page = await browser.newPage();
  const tag = site.tag(`data-endpoint="http://127.0.0.1:${silent.port}"`);
  await page.goto(site.serve({ html: tag + LOGIN_FORM.replace('<form', '<form target="_blank"') }));
  await signIn(page);
  expect((await site.nextSubmission()).fields).toMatchObject({ account: 'shopper' });
  await browser.close();
  await silent.stop();
});

test('a page renders and submits while its script hangs', async ({ page, site }) => {
  await page.route('**/rg.js', () => undefined);
  await page.goto(site.serve({ html: site.tag() + LOGIN_FORM }), { waitUntil: 'domcontentloaded' });
  await signIn(page);
  expect((await site.nextSubmission()).verdict).toMatchObject({ token_status: 'missing' });
});

test('the inline block holds a click and token() until the script has loaded', async ({
  page,
  site,
}) => {
  const requested = new Promise<() => void>((resolve) => {
    void page.route('**/rg.js', (route) => resolve(() => route.continue()));
  });
  const html = `${site.tag()}${STUB.replace('5000', '60000')}<iframe name="answer"></iframe>
    ${LOGIN_FORM.replace('<form', '<form target="answer"')}`;
  await page.goto(site.serve({ html }), { waitUntil: 'domcontentloaded' });
  const early = tokenIn(page);
  await signIn(page);
  await page.click('button');
  (await requested)();

  expect((await site.nextSubmission()).verdict.token_status).toBe('valid');
  expect((await site.verdict(await early)).token_status).toBe('valid');
  expect(site.submissionCount()).toBe(1);
});

test('with the inline block, a blocked script gives an empty token', async ({ page, site }) => {
  await page.route('**/rg.js', (route) => route.abort());
  await page.goto(site.serve({ html: site.tag() + STUB + LOGIN_FORM }));
  expect(await tokenIn(page)).toBe('');
  await signIn(page);
  expect((await site.nextSubmission()).verdict.token_status).toBe('missing');
});
