/**
 * Holds back a marked form's submission, fetches a token, and replays it. The page's handlers see
 * only the replay, so they run once and can read the token.
 */
import { intercept, targetOf, type Stop } from '../support/listen';
import { attempt } from '../support/tasks';
import { wrap } from '../support/wrap';
import { clearToken, MARKED, refreshField, sceneOf, setToken } from './field';
import { fillRequests, type TokenSource } from './requests';
import { resubmit, submitSilently, type Submitter } from './resubmit';
import { snapshot } from './snapshot';
import { popupDeadlineMs, showWaiting } from './waiting';

const NATIVE_SUBMITTERS = 'button:not([type=button]):not([type=reset]),[type=submit],[type=image]';
const SUBMITTERS = `${NATIVE_SUBMITTERS},[lay-submit],[data-riskgate-submit]`;

/**
 * `replayed` lasts until the visitor submits again. A submission in that phase comes from the page,
 * which cancelled the first one and now continues it. Holding that back from its handlers would
 * start them over for ever, so only its default action waits.
 */
const phases = new WeakMap<Element, 'waiting' | 'replaying' | 'replayed'>();
/** The submissions of the replay in progress: submit events, and calls of `form.submit()`. */
let submissions: { defaultPrevented?: boolean }[] = [];
let isRemoved = false;

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Returns the marked form that a click submits, and the control that does it. */
function submissionOf(target: Element): [form: Element, control: Submitter] | undefined {
  const control = target.closest<Submitter>(`${SUBMITTERS},[type=button]`);
  const form = (control?.form || control)?.closest(MARKED);
  if (!control || !form) return undefined;
  // In a form with no submit button, any button may be the one.
  if (!control.matches(SUBMITTERS) && form.querySelector(SUBMITTERS)) return undefined;
  const willBeRefused =
    form.matches('form:invalid:not([novalidate])') &&
    control.matches(NATIVE_SUBMITTERS) &&
    !control.matches('[formnovalidate],[lay-submit]');
  return willBeRefused ? undefined : [form, control];
}

/** Calls `action` after the page's handlers, unless one of them cancels the event. */
function beforeDefault(event: Event, action: () => void): void {
  const path = event.composedPath();
  const afterHandlers = (seen: Event): void => {
    const isLast = event.cancelBubble || event.currentTarget === path[path.length - 1];
    if (seen === event && isLast && !event.defaultPrevented) action();
  };
  path.forEach((target) => target.addEventListener(event.type, afterHandlers, { once: true }));
}

/** Call once a page. The returned function starts the guard, which can be stopped and restarted. */
export function installGuard(token: TokenSource): () => Stop {
  let isActive = false;
  let fillsRequests = false;
  const shadowRoots = new WeakSet<EventTarget>();

  function hold(form: Element, submitter: Submitter | undefined, replay: () => void): void {
    if (phases.get(form) === 'waiting') return;
    phases.set(form, 'waiting');
    prepare(form);
    clearToken(form);
    const asItStood = snapshot(form);
    const stopShowing = showWaiting(form);
    const deadlineMs = popupDeadlineMs(form, submitter);

    function release(value = ''): void {
      stopShowing();
      phases.set(form, 'replaying');
      submissions = [];
      isRemoved = !form.isConnected;
      attempt(() =>
        asItStood(() => {
          setToken(form, value);
          replay();
        }),
      );
      phases.set(form, 'replayed');
      if (submissions.some(({ defaultPrevented }) => !defaultPrevented)) clearToken(form);
    }

    void new Promise<string | undefined>((resolve) => {
      if (deadlineMs) setTimeout(resolve, deadlineMs);
      void token(sceneOf(form)).then(resolve);
      // A form ignores requests to submit until the held event is over, hence the second timer.
    }).then((value) => setTimeout(() => release(value)));
  }

  function prepare(form: Element): void {
    if (!fillsRequests) attempt(() => fillRequests(token));
    fillsRequests = true;
    refreshField(form);
  }

  /** Puts the field in every form that the page's handlers of this event might read. */
  function prepareForms(event: Event): void {
    for (const node of event.composedPath()) {
      if (node instanceof ShadowRoot) watch(node);
      else if (node !== document) continue;
      Array.from((node as Document).querySelectorAll(MARKED), (form) => {
        if (phases.get(form) !== 'replaying') prepare(form);
      });
    }
  }

  function onClick(event: MouseEvent): void {
    prepareForms(event);
    const target = targetOf(event);
    const [form, control] = submissionOf(target) || [];
    if (!form || !control || event.defaultPrevented) return;
    const phase = phases.get(form);
    if (phase === 'replaying') return;
    if (phase === 'replayed' && !event.isTrusted) return clearToken(form);
    swallow(event);
    hold(form, control, () => {
      const clickable = target.isConnected ? target : control;
      if (clickable.isConnected) clickable.dispatchEvent(new MouseEvent('click', event));
      else resubmit(form as HTMLFormElement, control);
    });
  }

  function onSubmit(event: SubmitEvent): void {
    prepareForms(event);
    const form = event.target as HTMLFormElement;
    if (!event.isTrusted || event.defaultPrevented || !form.matches(MARKED)) return;
    const submitter = (event.submitter as Submitter | null) || undefined;
    const phase = phases.get(form);
    if (phase === 'replaying') {
      submissions.push(event);
      // An unmounted component has lost its handlers, and would put its fields in the address bar.
      if (isRemoved && !form.matches('[action],[method]')) event.preventDefault();
    } else if (phase === 'replayed') {
      clearToken(form);
      beforeDefault(event, () => {
        event.preventDefault();
        hold(form, submitter, () => submitSilently(form, submitter));
      });
    } else {
      swallow(event);
      hold(form, submitter, () => resubmit(form, submitter));
    }
  }

  function onKey(event: KeyboardEvent): void {
    prepareForms(event);
    const form = event.key === 'Enter' && targetOf(event).closest(MARKED);
    if (form && phases.get(form) === 'replayed') phases.delete(form);
  }

  const listenOn = (target: EventTarget): Stop =>
    intercept(
      { click: onClick, submit: onSubmit, keydown: onKey, input: prepareForms },
      target,
      () => isActive,
    );

  /** A submit event does not leave its shadow root. */
  function watch(root: Node): void {
    if (root instanceof ShadowRoot && !shadowRoots.has(root)) listenOn(root);
    shadowRoots.add(root);
  }

  const forms = HTMLFormElement.prototype;
  wrap(forms, 'submit', (form, _, submit) => {
    if (!isActive || !form.matches(MARKED)) return submit();
    const send = (): void => {
      submissions.push({});
      submit();
    };
    return phases.get(form) === 'replaying' ? send() : hold(form, undefined, send);
  });
  wrap(forms, 'requestSubmit', (form, _, requestSubmit) => {
    watch(form.getRootNode());
    return requestSubmit();
  });
  // Events do not reveal a closed root, so this is the only way into one.
  wrap(Element.prototype, 'attachShadow', (_, [init]: [ShadowRootInit], attach) => {
    const root = attach() as ShadowRoot;
    if (init.mode === 'closed') watch(root);
    return root;
  });

  return () => {
    isActive = true;
    const stop = listenOn(window);
    return () => {
      isActive = false;
      stop();
    };
  };
}
