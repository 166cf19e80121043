import type Sqlite from 'better-sqlite3';

const BUSY_PAUSE_MS = 50;
const IDLE_PAUSE_MS = 250;

/** Gives how many pages the log holds. */
function checkpoint(db: Sqlite.Database): number {
  try {
    const [result] = db.pragma('wal_checkpoint(passive)') as { log: number }[];
    return result?.log ?? 0;
  } catch {
    // A full disk, say. The writer meets and reports the same fault, and the next round retries.
    return 0;
  }
}

/**
 * Copies the log into the store's file, little and often. SQLite flushes that file only when a
 * checkpoint catches up with the writer. Rare ones never do, and leave all their pages for the
 * writer to flush, which stalls decisions for a quarter of a second.
 */
export function keepCheckpointing(db: Sqlite.Database, earlierPages = 0): void {
  if (!db.open) return;
  const pages = checkpoint(db);
  const pause = pages === earlierPages ? IDLE_PAUSE_MS : BUSY_PAUSE_MS;
  setTimeout(keepCheckpointing, pause, db, pages).unref();
}
