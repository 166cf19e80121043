/** Pages keep the released script in caches and in their own bundles long after an upgrade. */
import type { Page } from '@playwright/test';
import { savedFile } from '../../packages/server/test/compatibility/saved-files';
import { expect, test } from '../support/fixtures';
import { LOGIN_FORM, type Site } from '../support/site';

function serveReleased(page: Page, name: string) {
  const headers = { 'Content-Type': 'text/javascript; charset=utf-8' };
  return page.route(`**/${name}`, (route) => route.fulfill({ headers, body: savedFile(name) }));
}

/** The test's driver is rightly found out, so only findings about the report itself matter here. */
function expectGenuine({ token_status, device }: Awaited<ReturnType<Site['verdict']>>) {
  expect(token_status).toBe('valid');
  const names = device!.factors.map(({ name }) => name);
  expect(names.filter((name) => /report|challenge|work$/.test(name))).toEqual([]);
  return device!.id;
}

async function submitForm(page: Page, site: Site) {
  await page.goto(site.serve({ html: site.tag() + LOGIN_FORM }));
  await page.waitForFunction('window.riskgate');
  await page.fill('[name=account]', 'li');
  await page.click('[type=submit]');
  await page.waitForURL('**/login');
  return expectGenuine((await site.nextSubmission()).verdict);
}

test("the released rg.js gets valid tokens, and shares a device id with today's", async ({
  page,
  site,
}) => {
  await serveReleased(page, 'rg.js');
  const id = await submitForm(page, site);
  expect(await submitForm(page, site), 'a second visit').toBe(id);
  await page.unrouteAll();
  expect(await submitForm(page, site), 'after the upgrade').toBe(id);
  await serveReleased(page, 'rg.js');
  expect(await submitForm(page, site), 'a page that was cached').toBe(id);
});

test('the released riskgate/sdk gets valid tokens and keeps its device id', async ({
  page,
  site,
  riskgate,
}) => {
  await serveReleased(page, 'sdk.js');
  await page.goto(site.serve({ html: '' }));
  const options = { endpoint: riskgate.url, siteKey: site.siteKey, timeout: 40_000 };
  // The second token answers the challenge that came with the first.
  const tokens = await page.evaluate<string[]>(`(async () => {
    const collector = (await import('/sdk.js')).createCollector(${JSON.stringify(options)});
    return [await collector.token('login'), await collector.token('login')];
  })()`);
  const id = expectGenuine(await site.verdict(tokens[0]));
  expect(expectGenuine(await site.verdict(tokens[1]))).toBe(id);
  expect(await submitForm(page, site), "with today's script").toBe(id);
});
