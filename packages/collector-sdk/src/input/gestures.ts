import type { InputSummary } from '@riskgate/shared';
import { listen, type Stop } from '../support/listen';

const POLL_MS = 250;
const OWN_ELEMENTS = 'body,input,textarea,select,button,a';

/**
 * Counts gestures, and notices user activation that none of them caused. Playwright and Puppeteer
 * run every script of theirs as a user gesture, even one that only looks for an element:
 * https://github.com/w3c/webdriver-bidi/issues/359
 */
export function watchGestures(summary: InputSummary): { check(): void; stop: Stop } {
  const isActivated = (): boolean => navigator.userActivation?.isActive;
  // A click before this script loaded would explain it, and so would one in an enclosing page.
  let isExplained = isActivated() || window.top !== window;

  function check(): void {
    if (isExplained || !isActivated()) return;
    isExplained = true;
    // A click in a frame activates the pages around it, and leaves the focus on the frame.
    if (document.activeElement?.matches(OWN_ELEMENTS)) summary.unpromptedActivation = 1;
  }

  // A field with `autofocus` sees no event between a driver's look at it and the first key.
  const polling = setInterval(check, POLL_MS);

  function explain(): void {
    isExplained = true;
    clearInterval(polling);
  }

  function countGesture(): void {
    explain();
    summary.gestures++;
  }

  const stop = listen({
    keydown: countGesture,
    mousedown: countGesture,
    pointerdown: explain,
    // The visitor has gone to a frame, or to an extension's pop-up.
    blur: ({ target }) => target === window && explain(),
    pointermove: check,
    focusin: check,
    beforeinput: check,
  });
  return {
    check,
    stop() {
      explain();
      stop();
    },
  };
}
