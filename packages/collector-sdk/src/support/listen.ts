import { attempt } from './tasks';

export type Stop = () => void;

type Handlers = { [Type in keyof WindowEventMap]?: (event: WindowEventMap[Type]) => void };

/** Runs the handlers ahead of the page's own, for the events that `accepts` lets through. */
export function intercept(
  handlers: Handlers,
  target: EventTarget,
  accepts: (event: Event) => boolean,
): Stop {
  const dispatch = (event: Event): void => {
    const handler = handlers[event.type as keyof Handlers] as (event: Event) => void;
    if (accepts(event)) attempt(() => handler(event));
  };
  const types = Object.keys(handlers);
  types.forEach((type) => target.addEventListener(type, dispatch, true));
  return () => types.forEach((type) => target.removeEventListener(type, dispatch, true));
}

/** Listens to the browser's own events, and ignores those that scripts make. */
export function listen(handlers: Handlers): Stop {
  return intercept(handlers, window, (event) => event.isTrusted);
}

/** The element that an event is for, also inside an open shadow root. */
export function targetOf(event: Event): Element {
  return event.composedPath()[0] as Element;
}
