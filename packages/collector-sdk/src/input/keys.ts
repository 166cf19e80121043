import type { InputSummary } from '@riskgate/shared';
import { listen, type Stop } from '../support/listen';

const RUSHED_MS = 15;
/** A key is chained if it follows a release within this time, and within a third of that hold. */
const CHAINED_MS = 20;
/** Two holds are even if they differ by no more than this. */
const EVEN_MS = 7;

/**
 * False for shortcuts and access keys. Also false for autofill's key events, which name no key, and
 * for an input method's, which are called "Process".
 */
export function typesCharacter(event: KeyboardEvent): boolean {
  return event.key?.length === 1 && !(event.altKey || event.ctrlKey || event.metaKey);
}

/**
 * Touch keyboards name no physical key, so they are not counted. Nor is A: on macOS, programs that
 * type for people send every character from that key.
 */
function isShiftlessCapital(event: KeyboardEvent): boolean {
  const isCapital = /^[B-Z]$/.test(event.key) && event.code === `Key${event.key}`;
  return isCapital && !event.shiftKey && !event.getModifierState('CapsLock');
}

export function watchKeys(summary: InputSummary): Stop {
  let lastDown = -Infinity;
  let lastUp = -Infinity;
  let lastHold = Infinity;

  return listen({
    keydown(event) {
      if (event.repeat || event.isComposing || !typesCharacter(event)) return;
      const sinceRelease = event.timeStamp - lastUp;
      const isChained = lastUp > lastDown && sinceRelease < Math.min(CHAINED_MS, lastHold / 3);
      summary.keys++;
      if (event.timeStamp - lastDown < RUSHED_MS) summary.rushedKeys++;
      else if (isChained) summary.chainedKeys++;
      if (isShiftlessCapital(event)) summary.shiftlessKeys++;
      lastDown = event.timeStamp;
    },
    keyup(event) {
      if (!typesCharacter(event)) return;
      const hold = event.timeStamp - lastDown;
      if (lastUp <= lastDown && Math.abs(hold - lastHold) <= EVEN_MS) summary.evenKeys++;
      lastHold = hold;
      lastUp = event.timeStamp;
    },
  });
}
