import type { InputSummary, Stroke } from '@riskgate/shared';
import { listen, type Stop } from '../support/listen';
import { pressAfter, type Press } from './strokes';

/** Recorded typists release 1 key in 150 sooner. */
const SHORTEST_HOLD_MS = 40;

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

export function watchKeys(summary: InputSummary, strokes: Stroke[]): Stop {
  const held: Record<string, Press | undefined> = {};
  let last: Press | undefined;
  let tabDownAt = -Infinity;

  return listen({
    keydown(event) {
      if (event.code === 'Tab') tabDownAt = event.timeStamp;
      if (event.repeat || event.isComposing || !typesCharacter(event)) return;
      if (isShiftlessCapital(event)) summary.shiftlessKeys++;
      held[event.code] = last = pressAfter(last, event.timeStamp, strokes);
    },
    keyup({ code, timeStamp }) {
      if (code === 'Tab' && timeStamp - tabDownAt < SHORTEST_HOLD_MS) summary.instantTabs++;
      const press = held[code];
      if (press) press[0][0] = Math.round(timeStamp - press[1]);
      held[code] = undefined;
    },
    focusin: () => (last = undefined),
  });
}
