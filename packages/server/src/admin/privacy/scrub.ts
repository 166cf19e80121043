import { sql } from 'kysely';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Context } from '../../platform/context/context';
import type { Database } from '../../platform/store/store';

const ATTEMPTS = 20;
const PAUSE_MS = 100;

/** Never waits for a reader, such as a backup, since live decisions would wait behind it. */
async function tryToEmptyLog(db: Database): Promise<boolean> {
  const { rows } = await sql<{ busy: number }>`pragma wal_checkpoint(truncate)`.execute(db);
  return rows[0]?.busy === 0;
}

/** SQLite overwrites deleted rows in its file, but its log holds earlier copies until emptied. */
export async function scrubDeletedRows({ store, logger }: Context): Promise<void> {
  if (store.dialect !== 'sqlite') return;
  for (let attempt = 0; attempt < ATTEMPTS; attempt += 1) {
    if (await tryToEmptyLog(store.db)) return;
    await sleep(PAUSE_MS);
  }
  logger.warn("SQLite's log is in use, so deleted rows stay in it until the next sweep");
}
