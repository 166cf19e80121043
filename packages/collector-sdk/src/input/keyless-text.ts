import type { InputSummary, Stroke } from '@riskgate/shared';
import { listen, type Stop } from '../support/listen';
import { pressAfter, type Press } from './strokes';

const HASTY_MS = 400;
/** Text that arrives this soon after a key's release or a composition is taken to come from it. */
const CAUSE_MS = 100;

/** Drivers press Tab, Ctrl+A and Delete to reach and empty a field. AltGr reads as Ctrl+Alt. */
function canType({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  return !/^(Tab|Delete|Backspace|Control|Meta)$/.test(key) && !metaKey && (!ctrlKey || altKey);
}

/** Paste, autofill and input methods all announce themselves as something other than typing. */
export function watchKeylessText(summary: InputSummary, strokes: Stroke[]): Stop {
  const filled = new WeakSet<EventTarget>();
  let explainedUntil = 0;
  let lastFill = -Infinity;
  let last: Press | undefined;

  const explainBriefly = (): void => {
    explainedUntil = performance.now() + CAUSE_MS;
  };

  return listen({
    keydown(event) {
      if (canType(event)) explainedUntil = Infinity;
    },
    keyup() {
      if (explainedUntil === Infinity) explainBriefly();
    },
    compositionupdate: explainBriefly,
    compositionend: explainBriefly,
    beforeinput({ inputType, target, data }) {
      const now = performance.now();
      if (inputType !== 'insertText' || now < explainedUntil) return;
      // Dictation inserts words, and may insert digits or Chinese one by one.
      if (/^[a-z]$/.test(data as string)) last = pressAfter(last, now, strokes);
      if (!target || filled.has(target)) return;
      filled.add(target);
      summary.keylessFields++;
      if (now - lastFill < HASTY_MS) summary.hastyFields++;
      lastFill = now;
    },
  });
}
