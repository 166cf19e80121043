import { nextTask } from './tasks';

type Realm = Window & typeof globalThis;

/**
 * Runs `read` in a temporary frame, which the page's styles and web fonts do not reach.
 * It does not wait for the frame's `load`, which WeChat's WebKit never fires:
 * https://github.com/fingerprintjs/fingerprintjs/issues/645
 */
export async function inBlankFrame<T>(read: (realm: Realm) => T | Promise<T>): Promise<T> {
  const frame = document.createElement('iframe');
  // A Content Security Policy bars the style attribute, but not this.
  frame.style.cssText = 'position:fixed;top:0;left:0;width:0;height:0;border:0;visibility:hidden';
  document.documentElement.appendChild(frame);
  try {
    await nextTask();
    return await read(frame.contentWindow as Realm);
  } finally {
    frame.remove();
  }
}
