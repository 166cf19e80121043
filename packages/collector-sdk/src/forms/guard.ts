import type { Stop } from '../support/listen';
import type { TokenSource } from './requests';
import { installGuard } from './submissions';

type Register = (source: TokenSource, isPreferred: boolean) => Stop;

/** The tag and `riskgate/sdk` share one guard. Two would hold each other's submissions for ever. */
const SHARED_GUARD = Symbol.for('riskgate.forms');

function createRegister(): Register {
  let sources: TokenSource[] = [];
  let stop: Stop | undefined;
  const start = installGuard((scene) => sources[0]?.(scene) || Promise.resolve(''));
  return (source, isPreferred) => {
    if (sources.length === 0) stop = start();
    sources = isPreferred ? [source, ...sources] : [...sources, source];
    return () => {
      sources = sources.filter((other) => other !== source);
      if (sources.length === 0) stop?.();
    };
  };
}

/** Gives every marked form its tokens. Of several sources, the latest preferred one is used. */
export const guardForms: Register = (source, isPreferred) => {
  const page = window as { [SHARED_GUARD]?: Register };
  return (page[SHARED_GUARD] ||= createRegister())(source, isPreferred);
};
