import type { InputSummary } from '@riskgate/shared';
import { listen, type Stop } from '../support/listen';

const CENTRE_TOLERANCE_PX = 1;
/** Anybody hits the middle of something as small as a checkbox now and then. */
const SMALLEST_TARGET_PX = 24;
const SHORTEST_PRESS_MS = 20;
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

/** Screens report whole pixels, and Wayland 256ths of one. The margin covers rounding. */
function isOffGrid(position: number): boolean {
  const steps = position * devicePixelRatio * 256;
  return Math.abs(steps - Math.round(steps)) > 0.1;
}

export function watchPointer(summary: InputSummary): Stop {
  let lastMove: PointerEvent | undefined;
  let contact: PointerEvent | undefined;
  let isPressed = false;

  return listen({
    pointermove(event) {
      if (event.pointerType !== 'mouse') return;
      const { clientX, clientY } = lastMove || event;
      summary.moves++;
      if (isOffGrid(event.clientX) || isOffGrid(event.clientY)) summary.offGridMoves++;
      summary.distance += Math.round(Math.hypot(event.clientX - clientX, event.clientY - clientY));
      lastMove = event;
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
