/** Bots in an ordinary browser that take some care to be like a person, or like a person's aid. */
import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Keyboard } from 'playwright-core';
import { PASSWORD, PLACES, type Client } from '../client';
import { cdpClient } from './cdp';
import { attachedPatchright, extensionClient, xInputClient } from './ordinary-browser';

const bellShaped = (): number =>
  Math.sqrt(-2 * Math.log(1 - Math.random())) * Math.cos(2 * Math.PI * Math.random());
const logNormal = (median: number, spread: number): number =>
  median * Math.exp(spread * bellShaped());

function byKeyboard(
  name: string,
  type: (keyboard: Keyboard, letter: string) => Promise<unknown>,
): Client {
  return attachedPatchright(name, async ({ keyboard }, texts) => {
    for (const text of texts) {
      await keyboard.press('Tab');
      for (const letter of text) await type(keyboard, letter);
    }
    await sleep(300);
    await keyboard.press('Enter');
  });
}

export const imitatorClients: Client[] = [
  {
    ...byKeyboard('log-normal delays and overlapping keys', async (keyboard, letter) => {
      await keyboard.down(letter);
      void sleep(logNormal(95, 0.25)).then(() => keyboard.up(letter).catch(() => undefined));
      await sleep(logNormal(150, 0.5));
    }),
    looksHuman: true,
  },
  byKeyboard('inserts each letter', async (keyboard, letter) => {
    await keyboard.insertText(letter);
    await sleep(randomInt(60, 220));
  }),
  {
    ...cdpClient('raw CDP, eased moves and held keys', 'headed', async ({ Input }, account) => {
      for (const [index, { x, y }] of PLACES.entries()) {
        for (const far of [240, 150, 80, 35, 12, 3, 0]) {
          await Input.dispatchMouseEvent({ type: 'mouseMoved', x: x + far, y: y + (far >> 1) });
        }
        const press = { x, y, button: 'left', clickCount: 1, force: 0.5 } as const;
        await Input.dispatchMouseEvent({ type: 'mousePressed', ...press });
        await sleep(randomInt(60, 120));
        await Input.dispatchMouseEvent({ type: 'mouseReleased', ...press });
        for (const key of [account, PASSWORD.toLowerCase()][index] ?? '') {
          await Input.dispatchKeyEvent({ type: 'keyDown', key, text: key });
          await sleep(randomInt(50, 100));
          await Input.dispatchKeyEvent({ type: 'keyUp', key });
          await sleep(randomInt(40, 130));
        }
      }
    }),
    looksHuman: true,
  },
  extensionClient(
    'edits and calls requestSubmit',
    () => `setTimeout(() => {
      for (const input of document.querySelectorAll('input:not([type=hidden])')) {
        input.focus();
        document.execCommand('insertText', false, 'Extension-2024');
      }
      document.forms[0].requestSubmit();
    }, 3000);`,
  ),
  xInputClient('types letter by letter at random', async (hands, account) => {
    await hands.click('account');
    const letters = [...`${account}example`];
    await hands.xdotool(
      ...letters.flatMap((key) => ['key', key, 'sleep', randomInt(60, 220) / 1000]),
    );
    await hands.click('submit');
  }),
  xInputClient('types at a fixed pace', async (hands, account) => {
    await hands.click('account');
    await hands.type(`${account}\t${PASSWORD}\n`, 140);
  }),
];
