/** The browser tools that AI agents use, called as an agent calls them: one step, then a pause. */
import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { chromiumLaunchOptions } from '../../support/browsers';
import { startMcp } from '../../support/mcp';
import { temporaryFolder } from '../../support/processes';
import { ACCOUNT_FIELD, PASSWORD, PASSWORD_FIELD, THINKING_MS, type Client } from '../client';
import { openDebuggable } from './cdp';
import { graphicsFlags } from './disguise';

/** The path of a package's command. */
function commandOf(name: string): string {
  const folder = fileURLToPath(new URL(`../../node_modules/${name}`, import.meta.url));
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return join(folder, bin[name] ?? Object.values(bin)[0]);
}

/** It launches its own browser, and hides `navigator.webdriver` by default. */
const playwrightMcp: Client = {
  name: 'Playwright MCP',
  needs: ['chromium'],
  async open({ url, display, defer }) {
    const config = join(temporaryFolder(), 'config.json');
    const launchOptions = { ...chromiumLaunchOptions(...graphicsFlags('headed')), headless: false };
    writeFileSync(config, JSON.stringify({ browser: { browserName: 'chromium', launchOptions } }));
    const args = [commandOf('@playwright/mcp'), '--config', config, '--isolated', '--no-sandbox'];
    const mcp = await startMcp(args, display.env);
    defer(() => mcp.call('browser_close').finally(mcp.stop));
    return async (account) => {
      await mcp.call('browser_navigate', { url });
      await mcp.call('browser_type', { target: ACCOUNT_FIELD, text: account });
      await sleep(THINKING_MS);
      await mcp.call('browser_type', { target: PASSWORD_FIELD, text: PASSWORD, submit: true });
    };
  },
};

/** Attached to an ordinary browser, since the one that it launches admits to being driven. */
const devToolsMcp: Client = {
  name: 'Chrome DevTools MCP',
  needs: ['chromium'],
  async open(stage) {
    const { host, port } = await openDebuggable(stage, 'headed');
    const flags = ['--no-usage-statistics', '--no-performance-crux'];
    const mcp = await startMcp(
      [commandOf('chrome-devtools-mcp'), `--browserUrl=http://${host}:${port}`, ...flags],
      { ...stage.display.env, CHROME_DEVTOOLS_MCP_NO_UPDATE_CHECKS: '1' },
    );
    stage.defer(mcp.stop);
    const inTab = (tool: string, input = {}): Promise<string> =>
      mcp.call(tool, { pageId: 1, ...input });
    return async (account) => {
      await inTab('navigate_page', { url: stage.url });
      const fields = [...(await inTab('take_snapshot')).matchAll(/uid=(\S+) textbox/g)];
      for (const [index, value] of [account, PASSWORD].entries()) {
        await inTab('fill', { uid: fields[index]?.[1], value });
        await sleep(THINKING_MS);
      }
      await inTab('press_key', { key: 'Enter' });
    };
  },
};

const agentBrowser: Client = {
  name: 'agent-browser',
  needs: ['chromium'],
  async open(stage) {
    const { port } = await openDebuggable(stage, 'headed');
    const home = temporaryFolder();
    // Its daemon leaves the process group, so it is told to end by itself as well.
    const env = { PATH: process.env.PATH, HOME: home, AGENT_BROWSER_IDLE_TIMEOUT_MS: '60000' };
    const command = [commandOf('agent-browser'), '--cdp', String(port)];
    const run = (...args: string[]): Promise<unknown> =>
      promisify(execFile)(process.execPath, [...command, ...args], { cwd: home, env });
    stage.defer(() => run('close'));
    return async (account) => {
      await run('open', stage.url);
      await run('fill', ACCOUNT_FIELD, account);
      await sleep(THINKING_MS);
      await run('fill', PASSWORD_FIELD, PASSWORD);
      await sleep(THINKING_MS);
      await run('press', 'Enter');
    };
  },
};

export const agentClients: Client[] = [playwrightMcp, devToolsMcp, agentBrowser];
