import { WORK_PARAMETERS } from '@riskgate/shared';
import { deriveKey } from 'altcha-lib/algorithms/pbkdf2';
import type { ChallengeParameters } from 'altcha-lib/types';
import { LRUCache } from 'lru-cache';

const COUNTER_BYTES = 4;

/** Units already checked, so that sending one solution again and again costs the server nothing. */
const checked = new LRUCache<string, true>({ max: 20_000 });

/** Whether `counter` is one unit of work on this challenge. It takes one key derivation. */
async function isUnitOfWork(challenge: string, counter: number): Promise<boolean> {
  const salt = Buffer.from(challenge);
  const password = Buffer.concat([salt, Buffer.alloc(COUNTER_BYTES)]);
  password.writeUInt32BE(counter, salt.length);
  const { derivedKey } = await deriveKey(WORK_PARAMETERS as ChallengeParameters, salt, password);
  return derivedKey[0] === 0;
}

/** Counts the units of work up to the first wrong one, so guessing costs one derivation at most. */
export async function countWork(challenge: string, counters: number[] = []): Promise<number> {
  let units = 0;
  for (const counter of new Set(counters)) {
    const unit = `${challenge} ${counter}`;
    if (!checked.has(unit) && !(await isUnitOfWork(challenge, counter))) break;
    checked.set(unit, true);
    units += 1;
  }
  return units;
}
