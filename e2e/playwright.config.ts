import { defineConfig } from '@playwright/test';
import { TOOLS } from '../scripts/setup/tools';
import { chromiumLaunchOptions } from './support/browsers';

export default defineConfig({
  testMatch: '**/*.spec.ts',
  outputDir: '../test-results',
  // A test spends much of its time waiting, so it takes three to keep two cores busy.
  workers: 3,
  fullyParallel: true,
  // Otherwise Playwright would compile the built server again, as if it were a test.
  build: { external: ['**/dist/**'] },
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    launchOptions: {
      // With no GPU, Chromium would emulate one to draw each frame. WebGL still works.
      ...chromiumLaunchOptions('--disable-gpu'),
      // It builds no window around each test's page, which saves a third of a short test.
      executablePath: TOOLS.headlessShell.find() ?? TOOLS.chromium.find(),
    },
    contextOptions: { reducedMotion: 'reduce' },
  },
});
