/** The proof of work in a real browser. `pnpm bench:flood` measures what it costs. */
import type { Page } from '@playwright/test';
import { forgeToken } from '../matrix/forger';
import { expect, test } from '../support/fixtures';
import { verdictIn, watchCalls, watchNoise } from '../support/page';
import type { Riskgate } from '../support/riskgate';
import { LOGIN_FORM, startSite, type Site, type Verdict } from '../support/site';

/** Enough that the price stays above zero for more than a minute. */
const flood = (riskgate: Riskgate, site: Site) =>
  Promise.all(Array.from({ length: 200 }, () => forgeToken(riskgate, site)));
const factorsOf = ({ device }: Verdict) => device.factors.map(({ name }) => name);

function watchWork(page: Page) {
  const units: number[] = [];
  page.on('request', (request) => {
    if (request.url().includes('/v1/token')) units.push(request.postDataJSON().work.length);
  });
  return units;
}

test('work is done once a flood begins, under a strict CSP', async ({ page, site, riskgate }) => {
  const policy = `default-src 'none'; connect-src ${riskgate.url}; script-src ${riskgate.url}; require-trusted-types-for 'script'`;
  const [units, noise] = [watchWork(page), watchNoise(page)];
  await page.goto(site.serve({ html: site.tag(), headers: { 'Content-Security-Policy': policy } }));
  await verdictIn(page, site);
  expect(units).toEqual([0]);

  // The page holds a challenge from before the flood.
  await flood(riskgate, site);
  expect(factorsOf(await verdictIn(page, site))).not.toContain('work_not_done');
  expect([units.length, units[2] > 0, noise]).toEqual([3, true, []]);
});

test('work starts while the visitor types', async ({ page, site, riskgate }) => {
  const counter = `<script>
    const derive = crypto.subtle.deriveBits.bind(crypto.subtle);
    window.found = 0;
    crypto.subtle.deriveBits = (...args) =>
      derive(...args).then((key) => ((found += new Uint8Array(key)[0] === 0), key));
  </script>`;
  const calls = watchCalls(page);
  await page.goto(site.serve({ html: counter + site.tag() + LOGIN_FORM }));
  await flood(riskgate, site);
  const challenged = page.waitForResponse('**/v1/challenge*');
  await page.fill('[name=account]', 'shopper');
  const { work } = await (await challenged).json();
  await page.waitForFunction(`found >= ${work}`);

  await page.click('button');
  expect(factorsOf((await site.nextSubmission()).verdict)).not.toContain('work_not_done');
  expect(calls).toEqual(['/v1/challenge', '/v1/token']);
});

test('an http page and a slow phone still get a token', async ({ page, riskgate }) => {
  const stall = '<script>crypto.subtle.deriveBits = () => new Promise(() => {})</script>';
  for (const [host, script] of [
    ['shop.test', ''],
    ['localhost', stall],
  ]) {
    const site = await startSite(riskgate, host);
    await page.goto(site.serve({ html: script + site.tag('data-timeout="8000"') }));
    await flood(riskgate, site);
    expect(factorsOf(await verdictIn(page, site))).toContain('work_not_done');
    await site.stop();
  }
});
