/**
 * People reach a field with a key or a click, or the page's own code moves them on. A driver
 * focuses it from outside the page, and then types.
 */
import type { InputSummary } from '@riskgate/shared';
import { listen, type Stop } from '../support/listen';
import { deepStack } from '../support/stack';
import { typesCharacter } from './keys';

const LEAP_MS = 1500;

function isInPassword({ target }: Event): boolean {
  return (target as HTMLInputElement).type === 'password';
}

/** The page's code shows here, even if it was run as text. Code in an isolated world does not. */
function countFrames(): number {
  return deepStack().split('\n').length;
}

export function watchFocus(summary: InputSummary): Stop {
  let lastTypedElsewhere = -Infinity;
  let framesAtFocus = Infinity;
  let isFocusedByScript = false;
  let hasMicrotaskRun = false;

  // Microtasks run between two listeners only if no script, in any world, caused the event.
  const stopFirst = listen({
    focusin() {
      hasMicrotaskRun = false;
      void Promise.resolve().then(() => (hasMicrotaskRun = true));
    },
  });
  // No script causes real typing. So any frames at the focus beyond those now were the page's.
  const stopRest = listen({
    focusin() {
      framesAtFocus = countFrames();
      isFocusedByScript = !hasMicrotaskRun;
    },
    beforeinput({ inputType }) {
      // Paste and input methods are never judged.
      if (inputType !== 'insertText') return;
      if (isFocusedByScript && framesAtFocus <= countFrames()) summary.remoteFields++;
      isFocusedByScript = false;
    },
    keydown(event) {
      if (event.key === 'Shift') return;
      const isCharacter = typesCharacter(event);
      const isPassword = isInPassword(event);
      const isSoonAfter = event.timeStamp - lastTypedElsewhere < LEAP_MS;
      if (isCharacter && isPassword && isSoonAfter && framesAtFocus <= countFrames()) {
        summary.leaps++;
      }
      lastTypedElsewhere = isCharacter && !isPassword ? event.timeStamp : -Infinity;
    },
    mousedown() {
      lastTypedElsewhere = -Infinity;
      isFocusedByScript = false;
    },
  });
  return () => {
    stopFirst();
    stopRest();
  };
}
