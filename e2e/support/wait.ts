import { setTimeout as sleep } from 'node:timers/promises';

const POLL_MS = 50;

/** Polls until `check` returns a value. A check that throws is tried again. */
export async function waitFor<T>(
  what: string,
  check: () => T | Promise<T>,
  limitMs = 60_000,
): Promise<NonNullable<Exclude<T, false>>> {
  const deadline = Date.now() + limitMs;
  let cause: unknown;
  while (Date.now() < deadline) {
    try {
      const value = await check();
      if (value) return value as NonNullable<Exclude<T, false>>;
    } catch (error) {
      cause = error;
    }
    await sleep(POLL_MS);
  }
  throw new Error(`Gave up waiting for ${what}`, { cause });
}
