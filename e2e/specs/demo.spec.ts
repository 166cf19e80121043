import { BOTS } from '../matrix/bots';
import { CONTROLS } from '../matrix/controls';
import { clientNamed, withClient } from '../matrix/run';
import { watchDemo } from '../support/demo';
import { expect, test } from '../support/fixtures';
import { needs } from '../support/needs';

// In one worker, so that the sample project is filled once.
test.describe.configure({ mode: 'default' });

const CASES = [
  ['Playwright headless', 'login', 'reject'],
  ['Playwright headed', 'register', 'reject'],
  ['Puppeteer headless', 'register', 'reject'],
  ['Selenium headless', 'login', 'reject'],
  ['Chromium (WebGL on, UTC)', 'register', 'pass'],
  ['Firefox (WebGL on, UTC)', 'login', 'pass'],
];

for (const [name, form, decision] of CASES) {
  test(`the demo's ${form} form gives ${decision} to ${name}`, async ({ demoServer, display }) => {
    const client = clientNamed([...BOTS, ...CONTROLS], name);
    needs(...client.needs);
    const demo = await watchDemo(demoServer);
    const stage = { url: `${demo.origin}/demo/${form}`, display, observer: demo.observer };
    const result = await withClient(client, stage, async (signIn) => {
      await signIn('shopper');
      return demo.nextResult();
    }).finally(demo.stop);

    expect(result, result.factors.join()).toMatchObject({ decision, tokenStatus: 'valid' });
    expect(result.factors.includes('webdriver')).toBe(decision === 'reject');
  });
}

test('every page that the server has loads whole, and the reference makes signed calls', async ({
  page,
  demoServer: riskgate,
}) => {
  const faults: string[] = [];
  page.on('pageerror', ({ message }) => faults.push(message));
  page.on(
    'console',
    (line) => line.type() === 'error' && faults.push(`${line.text()} ${line.location().url}`),
  );
  page.on(
    'response',
    (response) => response.status() >= 400 && faults.push(`${response.status()} ${response.url()}`),
  );
  const open = (path: string) => page.goto(riskgate.url + path);

  await open('/');
  await expect(page).toHaveURL(`${riskgate.url}/demo/`);
  await open('/demo/register');
  await page.route('**/rg.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: '' }),
  );
  await open('/demo/login');
  await page.getByLabel('Account').fill('ann');
  await page.getByLabel('Password').fill('secret');
  await page.getByRole('button', { name: 'Log in' }).click();
  await page.getByRole('button', { name: 'Send a code' }).click();
  await page.getByRole('textbox').fill(await page.locator('#inbox #code').innerText());
  await page.getByRole('button', { name: 'Check it' }).click();
  await expect(page.getByRole('alert')).toContainText('Verified');

  await open('/console/');
  const admin = JSON.parse(
    await riskgate.cli('users', 'create', 'reader', '--role', 'admin', '--json'),
  );
  await page.request.post(`${riskgate.url}/console/api/login`, { data: admin });
  await page.reload();
  await expect(page.locator('nav a').first()).toBeVisible();
  const views = await page
    .locator('nav a')
    .evaluateAll((links) => links.map((link) => link.getAttribute('href')));
  expect(views.length).toBeGreaterThan(5);
  for (const view of views) {
    await open('/console/' + view);
    await expect(page.locator('main h1')).toBeVisible();
  }

  const { key, secret } = await riskgate.createKey();
  await open('/docs');
  await page.getByLabel('Key', { exact: true }).fill(key);
  await page.getByLabel('Secret').fill(secret);
  for (const [id, answer] of [
    ['Orders-checkOrder', '"decision": "PASS"'],
    ['Phones-checkPhone', '"rating"'],
  ]) {
    const operation = page.locator(`#operations-${id}`);
    await operation.locator('.opblock-summary-control').click();
    await operation.getByRole('button', { name: 'Try it out' }).click();
    await operation.getByRole('button', { name: 'Execute' }).click();
    await expect(operation.locator('.live-responses-table')).toContainText(answer!);
  }
  // The console's API answers 401 to anybody who has not signed in, and so the page learns that.
  const isSignedOut = (fault: string) => /401.*\/console\/api\/session/.test(fault);
  expect(faults.filter((fault) => !isSignedOut(fault))).toEqual([]);
});
