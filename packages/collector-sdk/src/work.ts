import { WORK_PARAMETERS } from '@riskgate/shared';
import { deriveKey } from 'altcha-lib/algorithms/web/pbkdf2';
import type { ChallengeParameters } from 'altcha-lib/types';

/** The proof of work for one challenge. */
export interface Work {
  /** One for each unit done so far. */
  counters: number[];
  /** Resolves to true once that many units are done. A later call replaces the target. */
  reach(units: number): Promise<boolean>;
}

/** Absent on http pages. */
export function canWork(): boolean {
  return Boolean(window.crypto?.subtle);
}

/**
 * The browser derives the keys on a thread of its own. So the page stays responsive with no worker,
 * which a Content Security Policy could bar.
 */
export function createWork(challengeId: string): Work {
  const counters: number[] = [];
  let target = 0;
  let running = Promise.resolve(true);
  let counter = 0;

  async function run(): Promise<boolean> {
    const salt = new TextEncoder().encode(challengeId);
    const password = new Uint8Array(salt.length + 4);
    password.set(salt);
    for (; counters.length < target; counter++) {
      new DataView(password.buffer).setUint32(salt.length, counter);
      const { derivedKey } = await deriveKey(
        WORK_PARAMETERS as ChallengeParameters,
        salt,
        password,
      );
      if (derivedKey[0] === 0) counters.push(counter);
    }
    return true;
  }

  return {
    counters,
    reach(units) {
      target = units;
      return (running = running.then(run).catch(() => false));
    },
  };
}
