import type { InputSummary } from '@riskgate/shared';
import { listen, type Stop } from '../support/listen';

const CENTRE_TOLERANCE_PX = 1;
/** Anybody hits the middle of something as small as a checkbox now and then. */
const SMALLEST_TARGET_PX = 24;
const SHORTEST_PRESS_MS = 20;
/** In recorded clicks the last step was under a quarter of the longest, 99 times in 100. */
const ABRUPT_SHARE = 1 / 3;
const LONG_STEP_PX = 4;
const CONTROLS = 'button,a,input,textarea,select,label';

function isCentredOn(element: Element | null, { clientX, clientY }: MouseEvent): boolean {
  if (!element) return false;
  const { left, top, width, height } = element.getBoundingClientRect();
  return (
    width >= SMALLEST_TARGET_PX &&
    Math.abs(left + width / 2 - clientX) <= CENTRE_TOLERANCE_PX &&
    Math.abs(top + height / 2 - clientY) <= CENTRE_TOLERANCE_PX
  );
}

/**
 * Screens report whole pixels. Wayland reports 256ths of one, but no hand repeats a long step that
 * exactly. The margin covers rounding.
 */
function isOffGrid(position: number, isRepeat: boolean): boolean {
  const steps = position * devicePixelRatio * (isRepeat ? 1 : 256);
  return Math.abs(steps - Math.round(steps)) > 0.1;
}

export function watchPointer(summary: InputSummary): Stop {
  let x = 0;
  let y = 0;
  let lastStep = 0;
  let longestStep = 0;
  let contact: PointerEvent | undefined;
  let isPressed = false;

  function moveTo({ clientX, clientY }: MouseEvent): void {
    lastStep = Math.hypot(clientX - x, clientY - y) || lastStep;
    longestStep = Math.max(longestStep, lastStep);
    x = clientX;
    y = clientY;
  }

  return listen({
    pointermove(event) {
      if (event.pointerType !== 'mouse') return;
      summary.moves++;
      const stepBefore = lastStep;
      moveTo(event);
      const isRepeat = lastStep === stepBefore && lastStep > LONG_STEP_PX;
      if (isOffGrid(x, isRepeat) || isOffGrid(y, isRepeat)) summary.offGridMoves++;
    },
    pointerdown(event) {
      contact = event;
      if (event.pointerType === 'touch') summary.touches++;
    },
    mousedown(event) {
      // A screen reader's press has no click count, and a tap's is not from a mouse.
      isPressed = event.detail > 0 && contact?.pointerType === 'mouse';
      if (!isPressed || !contact) return;
      const target = event.target as Element;
      summary.clicks++;
      moveTo(contact);
      if (lastStep > longestStep * ABRUPT_SHARE) summary.abruptClicks++;
      lastStep = longestStep = 0;
      if (isCentredOn(target, contact) || isCentredOn(target.closest(CONTROLS), contact)) {
        summary.centredClicks++;
      }
    },
    mouseup(event) {
      if (!isPressed || !contact) return;
      isPressed = false;
      const isInstant = event.timeStamp - contact.timeStamp < SHORTEST_PRESS_MS;
      if (contact.pressure === 0) summary.pressurelessClicks++;
      if (isInstant || contact.pressure === 0) summary.weightlessClicks++;
    },
  });
}
