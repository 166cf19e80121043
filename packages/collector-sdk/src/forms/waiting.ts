import { detectEngine } from '../probes/engine';
import type { Stop } from '../support/listen';
import { attempt } from '../support/tasks';

/** A quick answer causes no flicker. */
const DIMMING: KeyframeAnimationOptions = { delay: 200, duration: 200, fill: 'forwards' };

export function showWaiting(form: Element): Stop {
  form.setAttribute('aria-busy', 'true');
  // An animation leaves the form's own styles alone, and no Content Security Policy bars it.
  const dimming = attempt(() =>
    form.animate({ opacity: [1, 0.6], cursor: ['progress', 'progress'] }, DIMMING),
  );
  return () => {
    form.removeAttribute('aria-busy');
    dimming?.cancel();
  };
}

/**
 * How long a form that opens a new window may wait, or undefined for any other form. The window is
 * blocked as a pop-up once the click's user activation has expired, which is soonest in WebKit:
 * https://webkit.org/blog/13862/the-user-activation-api
 */
export function popupDeadlineMs(form: Element, submitter?: Element): number | undefined {
  const target =
    submitter?.getAttribute('formtarget') ||
    form.getAttribute('target') ||
    document.querySelector('base[target]')?.getAttribute('target');
  if (!target || /^_(self|top|parent)$/i.test(target) || target in window) return undefined;
  return detectEngine() === 'webkit' ? 900 : 3000;
}
