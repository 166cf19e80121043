import type { Page } from '@playwright/test';
import type { Collector } from '../../packages/collector-sdk/src';
import type { Site, Verdict } from './site';

declare global {
  interface Window {
    riskgate: Collector;
  }
}

/** A page, or a frame within one. */
type Realm = Pick<Page, 'evaluate'>;

export function tokenIn(realm: Realm): Promise<string> {
  return realm.evaluate(() => window.riskgate.token('login'));
}

export async function verdictIn(realm: Realm, site: Site): Promise<Verdict> {
  return site.verdict(await tokenIn(realm));
}

/** Gathers what the script must never cause: console output, exceptions and dialogs. */
export function watchNoise(page: Page): string[] {
  const noise: string[] = [];
  page.on('console', (message) => noise.push(message.text()));
  page.on('pageerror', (error) => noise.push(error.message));
  page.on('dialog', (dialog) => noise.push(dialog.message()));
  return noise;
}

/** Keeps the page's token requests waiting. The returned function lets them go on. */
export async function delayTokens(page: Page): Promise<() => void> {
  let release = (): void => undefined;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/v1/token*', (route) => released.then(() => route.continue()));
  return release;
}

/** Gathers the paths of the calls that scripts make. */
export function watchCalls(page: Page): string[] {
  const paths: string[] = [];
  page.on('request', (request) => {
    if (request.resourceType() === 'fetch') paths.push(new URL(request.url()).pathname);
  });
  return paths;
}
