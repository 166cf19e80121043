import { attempt } from '../support/tasks';
import type { Reading } from './probe';

const TEST_KEY = 'riskgate.test';

function canWrite(storage: Storage): boolean {
  storage.setItem(TEST_KEY, '1');
  storage.removeItem(TEST_KEY);
  return true;
}

/** Merely reading these properties throws where storage is blocked, and returns null in WebViews. */
const CHECKS: Record<string, () => boolean> = {
  localStorage: () => canWrite(localStorage),
  sessionStorage: () => canWrite(sessionStorage),
  indexedDB: () => Boolean(indexedDB),
};

export function probeStorage(): Reading {
  const storageAvailable = Object.keys(CHECKS).filter((name) => attempt(() => CHECKS[name]?.()));
  return { traits: { storageAvailable } };
}
