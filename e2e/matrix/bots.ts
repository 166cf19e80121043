import type { Client } from './client';
import { agentClients } from './clients/agents';
import { cdpClients } from './clients/cdp';
import { driverlessClients } from './clients/driverless';
import { habitClients } from './clients/habits';
import { imitatorClients } from './clients/imitators';
import { ordinaryBrowserClients } from './clients/ordinary-browser';
import { playwrightClients } from './clients/playwright';
import { puppeteerClients } from './clients/puppeteer';
import { webdriverClients } from './clients/webdriver';

export const BOTS: Client[] = [
  ...playwrightClients,
  ...puppeteerClients,
  ...webdriverClients,
  ...cdpClients,
  ...agentClients,
  ...driverlessClients,
  ...habitClients,
  ...ordinaryBrowserClients,
  ...imitatorClients,
];
