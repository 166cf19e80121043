import type { Page } from '@playwright/test';
import { expect, test } from '../support/fixtures';
import { listen, sparePort } from '../support/listen';
import { verdictIn, watchCalls, watchNoise } from '../support/page';
import { LOGIN_FORM, type Site } from '../support/site';

async function openForm(page: Page, site: Site, script = '', attributes = '') {
  const html = `${site.tag(attributes)}${LOGIN_FORM}
    <script>onload = () => {
      const form = document.forms[0], button = form.querySelector('button'); ${script}
    }</script>`;
  await page.goto(site.serve({ html }));
}

async function signIn(page: Page, site: Site) {
  await page.fill('[name=account]', 'shopper');
  await page.click('button');
  return site.nextSubmission();
}

test('a form gains a token, and keeps its button and its handlers', async ({ page, site }) => {
  await openForm(
    page,
    site,
    `button.onclick = () => form.password.value += 'click,';
    form.onsubmit = () => { form.password.value += form.riskgate_token.value ? 'submit,' : 'early,' };
    document.addEventListener('submit', (event) => form.password.value += event.submitter.name, true);`,
  );
  const { fields, verdict } = await signIn(page, site);
  expect(fields).toMatchObject({ action: 'sign-in', password: 'click,actionsubmit,' });
  expect(verdict.token_status).toBe('valid');
});

test('an invalid form is not sent, and asks for no token', async ({ page, site }) => {
  const calls = watchCalls(page);
  await openForm(page, site);
  await page.click('button');
  await expect(page.locator('[name=account]:user-invalid')).toBeFocused();

  expect((await signIn(page, site)).fields.account).toBe('shopper');
  expect(calls.filter((path) => path === '/v1/token')).toHaveLength(1);
});

const AWKWARD_PAGES = {
  'disables its button meanwhile': `button.onclick = () => setTimeout(() => button.disabled = true)`,
  'has fields called submit and requestSubmit': `form.insertAdjacentHTML('beforeend',
    '<input name="submit"><input name="requestSubmit">')`,
  'adds the form later': `form.replaceWith(form.cloneNode(true))`,
  'runs in an old WebView': `delete HTMLFormElement.prototype.requestSubmit;
    delete SubmitEvent.prototype.submitter`,
  'replaces its button meanwhile': `addEventListener('pointerup',
    () => setTimeout(() => button.replaceWith(button.cloneNode())))`,
};
for (const [name, script] of Object.entries(AWKWARD_PAGES)) {
  test(`the button's value arrives when the page ${name}`, async ({ page, site }) => {
    await openForm(page, site, script);
    const { fields, verdict } = await signIn(page, site);
    expect([fields.action, verdict.token_status]).toEqual(['sign-in', 'valid']);
  });
}

test('a second submit gets a new token for the same device', async ({ page, site }) => {
  await openForm(
    page,
    site,
    `form.onsubmit = (event) => {
      event.preventDefault();
      fetch('/login', { method: 'POST', body: new URLSearchParams(new FormData(form)) });
    }`,
  );
  const [first, second] = [await signIn(page, site), await signIn(page, site)];
  expect([first.verdict.token_status, second.verdict.token_status]).toEqual(['valid', 'valid']);
  expect(second.verdict.device.id).toBe(first.verdict.device.id);
  expect(second.verdict.device.factors.filter((f) => f.category === 'tampering')).toEqual([]);
  expect((await site.verdict(first.fields.riskgate_token)).token_status).toBe('replayed');
});

test('clicks made while the token is on its way submit once', async ({ page, site }) => {
  const calls = watchCalls(page);
  await openForm(page, site, `form.account.value = 'shopper'; button.click(); button.click();`);
  await site.nextSubmission();
  expect(calls).toEqual(['/v1/challenge', '/v1/token']);
});

test('a form that is not marked is left alone', async ({ page, site }) => {
  await openForm(page, site, `form.removeAttribute('data-riskgate')`);
  expect((await signIn(page, site)).fields).not.toHaveProperty('riskgate_token');
});

test('a challenge that has gone stale is replaced', async ({ page, site }) => {
  await openForm(page, site);
  const stale = { id: 'stale.challenge', puzzle: 'rotate(1deg)' };
  await page.route('**/v1/challenge*', (route) => route.fulfill({ json: stale }), { times: 1 });
  const calls = watchCalls(page);
  expect((await verdictIn(page, site)).token_status).toBe('valid');
  expect(calls).toEqual(['/v1/challenge', '/v1/token', '/v1/challenge', '/v1/token']);
});

test('the form still submits when the server is down, silent or broken', async ({ page, site }) => {
  const silent = await listen(() => undefined);
  const endpoints = {
    down: `http://127.0.0.1:${await sparePort()}`,
    silent: `http://127.0.0.1:${silent.port}`,
    broken: site.origin,
  };
  for (const [state, endpoint] of Object.entries(endpoints)) {
    await openForm(page, site, '', `data-endpoint="${endpoint}" data-timeout="800"`);
    const { fields, verdict } = await signIn(page, site);
    expect(fields, state).toMatchObject({ action: 'sign-in', riskgate_token: '' });
    expect(verdict, state).toMatchObject({ token_status: 'missing', decision: 'review' });
    await page.waitForURL('**/login');
  }
  await silent.stop();
});

test('a wrong site key, origin or scene is explained in the console', async ({ page, site }) => {
  const noise = watchNoise(page);
  const url = site.serve({ html: site.tag() });
  const mistakes = [
    [site.serve({ html: site.tag().replace(site.siteKey, 'pk_typo') }), 'login'],
    [url.replace('localhost', 'other.test'), 'login'],
    [url, 'lunch'],
  ];
  for (const [address, scene] of mistakes) {
    await page.goto(address);
    expect(await page.evaluate((name) => window.riskgate.token(name), scene)).toBe('');
  }
  expect(noise.filter((line) => line.startsWith('riskgate: '))).toEqual([
    expect.stringContaining('site key is missing, unknown or revoked'),
    expect.stringContaining('origin (http://other.test:'),
    expect.stringContaining('scene "lunch" is unknown'),
  ]);
});
