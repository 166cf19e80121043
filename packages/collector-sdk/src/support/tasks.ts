/** Returns undefined in place of an exception: the page must never see one of ours. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Returns undefined if `action` throws, rejects or outlasts its deadline. */
export function within<T>(ms: number, action: () => T | Promise<T>): Promise<T | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms, undefined);
    const finish = (value?: T): void => {
      clearTimeout(timer);
      resolve(value);
    };
    new Promise<T>((run) => run(action())).then(finish, () => finish());
  });
}

/** Lets the page paint and handle input. Unlike a timer, it is not slowed in a background tab. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel !== 'function') {
      setTimeout(resolve);
      return;
    }
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}
