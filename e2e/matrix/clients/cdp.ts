import connect, { type Client as Connection } from 'chrome-remote-interface';
import { setTimeout as sleep } from 'node:timers/promises';
import { openChromium } from '../../support/driverless';
import { sparePort } from '../../support/listen';
import { waitFor } from '../../support/wait';
import {
  ACCOUNT_FIELD,
  PASSWORD,
  PASSWORD_FIELD,
  SUBMIT_BUTTON,
  THINKING_MS,
  type Client,
  type Stage,
} from '../client';
import { graphicsFlags, hidingFlags, type Mode } from './disguise';

type Fill = (cdp: Connection, account: string) => Promise<void>;

/** Uses the DOM and Input domains alone, so no script of the driver's ever runs in the page. */
async function click({ DOM, Input }: Connection, selector: string): Promise<void> {
  const { root } = await DOM.getDocument({});
  const { nodeId } = await DOM.querySelector({ nodeId: root.nodeId, selector });
  const { border } = (await DOM.getBoxModel({ nodeId })).model;
  const [left = 0, top = 0, right = 0, , , bottom = 0] = border;
  const point = { x: (left + right) / 2, y: (top + bottom) / 2, clickCount: 1 };
  await Input.dispatchMouseEvent({ type: 'mousePressed', button: 'left', ...point });
  await Input.dispatchMouseEvent({ type: 'mouseReleased', button: 'left', ...point });
}

const withInputEvents: Fill = async (cdp, account) => {
  await click(cdp, ACCOUNT_FIELD);
  await cdp.Input.insertText({ text: account });
  await click(cdp, PASSWORD_FIELD);
  await cdp.Input.insertText({ text: PASSWORD });
  await click(cdp, SUBMIT_BUTTON);
};

const fillAndPause: Fill = async ({ DOM, Input }, account) => {
  const { root } = await DOM.getDocument({});
  const texts = { [ACCOUNT_FIELD]: account, [PASSWORD_FIELD]: PASSWORD };
  for (const [selector, text] of Object.entries(texts)) {
    await DOM.focus(await DOM.querySelector({ nodeId: root.nodeId, selector }));
    await Input.insertText({ text });
    await sleep(THINKING_MS);
  }
  await Input.dispatchKeyEvent({ type: 'keyDown', key: 'Enter', text: '\r' });
};

const withScript: Fill = async ({ Runtime }, account) => {
  await Runtime.evaluate({
    expression: `document.querySelector('${ACCOUNT_FIELD}').value = '${account}';
      document.querySelector('${PASSWORD_FIELD}').value = '${PASSWORD}';
      document.querySelector('${SUBMIT_BUTTON}').click();`,
  });
};

/** Opens Chromium with the hiding flags and a debugging port, and returns how to reach its tab. */
export async function openDebuggable(
  { display, defer }: Stage,
  mode: Mode,
): Promise<{ host: string; port: number; target: connect.Target }> {
  const port = await sparePort();
  const flags = [`--remote-debugging-port=${port}`, ...graphicsFlags(mode), ...hidingFlags(mode)];
  if (mode === 'headless') flags.push('--headless');
  defer(openChromium('about:blank', { env: display.env, flags }).stop);
  const endpoint = { host: '127.0.0.1', port };
  const target = await waitFor('a tab', async () =>
    (await connect.List(endpoint)).find(({ type }) => type === 'page'),
  );
  return { ...endpoint, target };
}

export function cdpClient(name: string, mode: Mode, fill: Fill): Client {
  return {
    name,
    needs: ['chromium'],
    async open(stage) {
      const { url, defer } = stage;
      const cdp = await connect(await openDebuggable(stage, mode));
      defer(() => cdp.close());
      await cdp.Page.enable();
      return async (account) => {
        await Promise.all([cdp.Page.loadEventFired(), cdp.Page.navigate({ url })]);
        // Input that arrives before the first paint is dropped.
        await cdp.Page.captureScreenshot({});
        await fill(cdp, account);
      };
    },
  };
}

export const cdpClients: Client[] = [
  cdpClient('raw CDP headless, hiding flags', 'headless', withInputEvents),
  cdpClient('raw CDP headed', 'headed', withInputEvents),
  cdpClient('raw CDP headed, fills and pauses', 'headed', fillAndPause),
  cdpClient('raw CDP headed, form filled by script', 'headed', withScript),
];
