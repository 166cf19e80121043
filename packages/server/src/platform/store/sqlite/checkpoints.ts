import type { Connection } from './connection';

const BUSY_PAUSE_MS = 50;
const IDLE_PAUSE_MS = 250;

/** Returns how many pages the log holds. */
function checkpoint(db: Connection): number {
  try {
    return Number(db.prepare('pragma wal_checkpoint(passive)').get()?.log ?? 0);
  } catch {
    // A full disk, say. The writer meets and reports the same fault, and the next round retries.
    return 0;
  }
}

/**
 * Copies the log into the store's file, little and often. SQLite flushes that file only when a
 * checkpoint catches up with the writer. Infrequent ones never do, and leave all their pages for
 * the writer to flush, which stalls decisions for a quarter of a second.
 */
export function keepCheckpointing(db: Connection, earlierPages = 0): void {
  if (!db.isOpen) return;
  const pages = checkpoint(db);
  const pause = pages === earlierPages ? IDLE_PAUSE_MS : BUSY_PAUSE_MS;
  setTimeout(keepCheckpointing, pause, db, pages).unref();
}
