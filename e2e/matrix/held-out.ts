/**
 * Bots that were written after the input rules were fixed, to see how far the rules carry. Never
 * tune on them: move one into the matrix instead, and write a new batch.
 */
import type { Client as Connection } from 'chrome-remote-interface';
import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { openFirefox } from '../support/driverless';
import { PASSWORD, PLACES, THINKING_MS, type Client } from './client';
import { cdpClient } from './clients/cdp';
import { attachedPatchright, extensionClient, xInputClient } from './clients/ordinary-browser';

type Input = Connection['Input'];
type Place = (typeof PLACES)[number];

async function click(
  input: Input,
  place: Place,
  pointerType: 'mouse' | 'pen' = 'mouse',
): Promise<void> {
  const press = { ...place, pointerType, button: 'left', clickCount: 1 } as const;
  await input.dispatchMouseEvent({ type: 'mousePressed', ...press });
  await input.dispatchMouseEvent({ type: 'mouseReleased', ...press });
}

/** Reaches each control in one way, and enters its text in another. */
function overCdp(
  name: string,
  reach: (input: Input, place: Place) => Promise<unknown>,
  enter: (input: Input, text: string, place: Place) => Promise<unknown>,
): Client {
  return cdpClient(`raw CDP, ${name}`, 'headed', async ({ Input }, account) => {
    for (const [index, place] of PLACES.entries()) {
      await reach(Input, place);
      const text = [account, PASSWORD.toLowerCase()][index];
      if (text) await enter(Input, text, place);
      await sleep(randomInt(500, 1000));
    }
  });
}

const FILL_BY_ADDRESS =
  "javascript:for(i of document.forms[0])i.value='bookmarklet';document.querySelector('button').click()";

export const HELD_OUT: Client[] = [
  overCdp('poses as an input method', click, async (input, text) => {
    await input.imeSetComposition({ text, selectionStart: 0, selectionEnd: 0 });
    await input.insertText({ text });
  }),
  overCdp('drops text into the fields', click, async (input, text, place) => {
    const data = { items: [{ mimeType: 'text/plain', data: text }], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await input.dispatchDragEvent({ type, ...place, data });
    }
  }),
  overCdp(
    'taps as a finger',
    async (input, place) => {
      await input.dispatchTouchEvent({ type: 'touchStart', touchPoints: [place] });
      await input.dispatchTouchEvent({ type: 'touchEnd', touchPoints: [] });
    },
    (input, text) => input.insertText({ text }),
  ),
  overCdp(
    'a pen and bare character events',
    (input, place) => click(input, place, 'pen'),
    async (input, text) => {
      for (const letter of text) await input.dispatchKeyEvent({ type: 'char', text: letter });
    },
  ),
  overCdp("forges its keys' timestamps", click, async (input, text) => {
    let at = Date.now();
    for (const key of text) {
      const releasedAt = at + randomInt(60, 130);
      await input.dispatchKeyEvent({ type: 'keyDown', key, text: key, timestamp: at / 1000 });
      await input.dispatchKeyEvent({ type: 'keyUp', key, timestamp: releasedAt / 1000 });
      at += randomInt(90, 320);
    }
  }),
  attachedPatchright('pastes from another tab', async (page, texts) => {
    const notes = await page.context().newPage();
    for (const text of texts) {
      await notes.bringToFront();
      await notes.setContent(text);
      for (const key of ['Control+a', 'Control+c']) await notes.keyboard.press(key);
      await page.bringToFront();
      for (const key of ['Tab', 'Control+v']) await page.keyboard.press(key);
    }
    await page.keyboard.press('Enter');
  }),
  attachedPatchright('clicks once and leaves the rest to a script', async (page, texts) => {
    await page.mouse.click(600, 400);
    await sleep(THINKING_MS);
    await page.evaluate((values) => {
      values.forEach((value, index) => {
        Object.assign(document.querySelectorAll('input')[index] ?? {}, { value });
      });
      document.querySelector('button')?.click();
    }, texts);
  }),
  extensionClient(
    'acts out keys and a pointer with events of its own',
    () => `setTimeout(async () => {
      const bubbles = true;
      for (const input of document.querySelectorAll('input:not([type=hidden])')) {
        for (const type of ['mousemove', 'mousedown', 'mouseup', 'click']) {
          input.dispatchEvent(new MouseEvent(type, { bubbles }));
        }
        input.focus();
        for (const key of 'extension24') {
          input.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles }));
          input.value += key;
          input.dispatchEvent(new InputEvent('input', { data: key, bubbles }));
          input.dispatchEvent(new KeyboardEvent('keyup', { key, bubbles }));
          await new Promise((resolve) => setTimeout(resolve, 80 + 150 * Math.random()));
        }
      }
      document.querySelector('button').click();
    }, 3000);`,
  ),
  xInputClient('runs a script from the address bar', async (hands) => {
    await hands.press('ctrl+l');
    await hands.type(`${FILL_BY_ADDRESS}\n`, 30);
  }),
  {
    name: 'Firefox in a window, with a user script',
    needs: ['firefox'],
    script: 'autopilot',
    async open({ url, display, defer }) {
      return async () => defer(openFirefox(url, { env: display.env }).stop);
    },
  },
];
