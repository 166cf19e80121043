import { GhostCursor } from 'ghost-cursor';
import puppeteer, { type Browser, type LaunchOptions, type Page } from 'puppeteer-core';
import { addExtra, type VanillaPuppeteer } from 'puppeteer-extra';
import stealth from 'puppeteer-extra-plugin-stealth';
import rebrowser from 'rebrowser-puppeteer-core';
import { pathOf } from '../../../scripts/setup/tools';
import { CHROMIUM_FLAGS, FIREFOX_PREFERENCES } from '../../support/browsers';
import { ACCOUNT_FIELD, PASSWORD, PASSWORD_FIELD, SUBMIT_BUTTON, type Client } from '../client';
import {
  graphicsFlags,
  HIDING_FLAG,
  hidingFlags,
  typeLikeAPerson,
  VARIANTS,
  type Mode,
} from './disguise';

interface Launcher {
  launch(options: LaunchOptions): Promise<Browser>;
}

type Fill = (page: Page, account: string) => Promise<void>;

const typeAndClick: Fill = async (page, account) => {
  await page.type(ACCOUNT_FIELD, account);
  await page.type(PASSWORD_FIELD, PASSWORD);
  await page.click(SUBMIT_BUTTON);
};

/** Leaves no click to judge, and no capital that lacks its Shift. */
const typeAndEnter: Fill = async (page, account) => {
  await page.type(ACCOUNT_FIELD, account);
  await page.type(PASSWORD_FIELD, `${PASSWORD.toLowerCase()}\n`);
};

const withGhostCursor: Fill = async (page, account) => {
  // It was typed against the full Puppeteer package.
  const cursor = new GhostCursor(page as never);
  const click = (selector: string): Promise<void> => cursor.click(selector, { waitForClick: 80 });
  await click(ACCOUNT_FIELD);
  await typeLikeAPerson(page.keyboard, account);
  await click(PASSWORD_FIELD);
  await typeLikeAPerson(page.keyboard, PASSWORD);
  await click(SUBMIT_BUTTON);
};

const typeSlowlyAndTab: Fill = async (page, account) => {
  await page.focus(ACCOUNT_FIELD);
  await typeLikeAPerson(page.keyboard, account);
  await page.keyboard.press('Tab');
  await typeLikeAPerson(page.keyboard, PASSWORD);
  await page.keyboard.press('Enter');
};

/** Takes a token without touching the form, and posts it by itself. */
const harvestToken: Fill = async (page, account) => {
  const token = await page.evaluate<[], () => string>(
    'riskgate.token(document.forms[0].dataset.riskgate)',
  );
  const body = new URLSearchParams({ account, riskgate_token: token });
  await fetch(new URL('/login', page.url()), { method: 'POST', body });
};

function client(
  name: string,
  mode: Mode,
  launcher: () => Launcher,
  options: () => LaunchOptions,
  fill = typeAndClick,
): Client {
  return {
    name,
    needs: ['chromium'],
    async open({ url, display, defer }) {
      const headless = mode === 'headless';
      const settings = { headless, env: display.env, defaultViewport: null, ...options() };
      const args = [...(settings.args ?? []), ...graphicsFlags(mode)];
      const browser = await launcher().launch({ ...settings, args });
      defer(() => browser.close());
      const page = await browser.newPage();
      return async (account) => {
        await page.goto(url);
        await fill(page, account);
      };
    },
  };
}

function inChromium(flags: string[]): LaunchOptions {
  return { executablePath: pathOf('chromium'), args: [...CHROMIUM_FLAGS, ...flags] };
}

function inFirefox(): LaunchOptions {
  return {
    browser: 'firefox',
    executablePath: pathOf('firefox'),
    extraPrefsFirefox: FIREFOX_PREFERENCES,
  };
}

// Both were typed against other versions of Puppeteer.
const withStealth = (): Launcher =>
  addExtra(puppeteer as unknown as VanillaPuppeteer).use(stealth()) as unknown as Launcher;
const withRebrowser = (): Launcher => rebrowser as unknown as Launcher;
const stock = (): Launcher => puppeteer;

/** In a window, with the one flag that hides `navigator.webdriver`. */
export function hiddenPuppeteer(name: string, kind: 'stock' | 'rebrowser', fill: Fill): Client {
  const launcher = kind === 'stock' ? stock : withRebrowser;
  return client(name, 'headed', launcher, () => inChromium([HIDING_FLAG]), fill);
}

export const puppeteerClients: Client[] = [
  ...VARIANTS.map(({ label, mode, flags }) =>
    client(`Puppeteer ${label}`, mode, stock, () => inChromium(flags())),
  ),
  client('puppeteer-extra stealth headless', 'headless', withStealth, () => inChromium([])),
  client('puppeteer-extra stealth headed', 'headed', withStealth, () => inChromium([])),
  client('rebrowser headless, hiding flags', 'headless', withRebrowser, () =>
    inChromium(hidingFlags('headless')),
  ),
  hiddenPuppeteer('rebrowser headed', 'rebrowser', typeAndClick),
  hiddenPuppeteer('rebrowser headed, keyboard only', 'rebrowser', typeAndEnter),
  hiddenPuppeteer('rebrowser headed, ghost-cursor', 'rebrowser', withGhostCursor),
  hiddenPuppeteer('rebrowser headed, harvests a token', 'rebrowser', harvestToken),
  hiddenPuppeteer('Puppeteer headed, one flag, ghost-cursor', 'stock', withGhostCursor),
  hiddenPuppeteer('Puppeteer headed, one flag, human-paced keys', 'stock', typeSlowlyAndTab),
  {
    ...client('Puppeteer with Firefox headless', 'headless', stock, inFirefox),
    needs: ['firefox'],
  },
];
