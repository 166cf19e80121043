import { codeOf } from '../../../lib/errors';
import type { Connection } from './connection';

/** How long a connection waits for a lock that another process holds. */
export const BUSY_TIMEOUT_MS = 3000;

const POLL_MS = 0.25;
const neverSignalled = new Int32Array(new SharedArrayBuffer(4));

export function isBusy(error: unknown): boolean {
  return codeOf(error)?.startsWith('SQLITE_BUSY') ?? false;
}

/**
 * Runs `statement` as soon as no other process is writing. SQLite's own wait sleeps for up to
 * 100 ms at a time, and so keeps missing the short gaps between the transactions of an import.
 */
export function whenUnlocked<Result>(db: Connection, statement: () => Result): Result {
  // A writer's transaction holds the lock from its start.
  if (db.inTransaction) return statement();

  const deadline = performance.now() + BUSY_TIMEOUT_MS;
  for (;;) {
    try {
      return statement();
    } catch (error) {
      if (!isBusy(error) || performance.now() > deadline) throw error;
      Atomics.wait(neverSignalled, 0, 0, POLL_MS);
    }
  }
}
