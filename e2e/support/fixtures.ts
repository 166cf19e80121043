import { test as base, type WorkerFixture } from '@playwright/test';
import { DISPLAY_TOOLS, startDisplay, type Display } from './display';
import { needs } from './needs';
import { startRiskgate, type Riskgate } from './riskgate';
import { startSite, type Site } from './site';

interface ForEachTest {
  /** A customer's site with a project of its own. */
  site: Site;
  display: Display;
}

interface Shared {
  riskgate: Riskgate;
  /** A server with `--demo`, whose sample project takes some ten seconds to fill. */
  demoServer: Riskgate;
}

/* eslint-disable no-empty-pattern -- Playwright reads a fixture's needs from this pattern. */
const serverWith =
  (...flags: string[]): WorkerFixture<Riskgate, object> =>
  async ({}, use) => {
    const riskgate = await startRiskgate({ flags });
    await use(riskgate);
    await riskgate.stop();
  };

export const test = base.extend<ForEachTest, Shared>({
  riskgate: [serverWith(), { scope: 'worker' }],
  demoServer: [serverWith('--demo'), { scope: 'worker' }],
  async site({ riskgate }, use) {
    const site = await startSite(riskgate);
    await use(site);
    await site.stop();
  },
  async display({}, use) {
    needs(...DISPLAY_TOOLS);
    const display = await startDisplay();
    await use(display);
    await display.stop();
  },
});

export { expect } from '@playwright/test';
