import { setTimeout as sleep } from 'node:timers/promises';
import type { Dialect } from '../../platform/store/migrations/migration';

/**
 * The most events that one transaction deletes. Each has about ten rows, scattered over the store.
 * On SQLite, decisions wait for each step, and again while its pages are flushed.
 */
export const EVENTS_PER_STEP: Record<Dialect, number> = { sqlite: 4, postgres: 50 };

/**
 * Repeats `step`, which says how much it deleted, until it finds nothing, and returns the total. It
 * rests twice as long as each step took, so that live decisions have the store most of the time.
 */
export async function inSteps(step: () => Promise<number>, signal?: AbortSignal): Promise<number> {
  let total = 0;
  while (!signal?.aborted) {
    const startedAt = performance.now();
    const deleted = await step();
    if (deleted === 0) break;
    total += deleted;
    await sleep(2 * (performance.now() - startedAt));
  }
  return total;
}
