import { sql } from 'kysely';
import { openSecrets } from '../../platform/config/secret';
import type { Settings } from '../../platform/config/settings';
import { requireStore, withStore } from '../../platform/store/open';
import { isBusy } from '../../platform/store/sqlite/write-lock';
import type { Store } from '../../platform/store/store';
import type { Logger } from '../../lib/logger';
import { copyStore, type OnProgress, type RowCounts } from './copy-store';

/** What a command that moves a whole store works with. */
export interface Transfer {
  settings: Settings;
  logger: Logger;
  onProgress: OnProgress;
}

/** Fails while another process has the file open, and keeps others out until the store is closed. */
async function holdAlone({ bulk }: Store): Promise<void> {
  await sql`pragma locking_mode = exclusive`.execute(bulk);
  try {
    await bulk.transaction().execute(async () => {});
  } catch (error) {
    if (!isBusy((error as Error).cause)) throw error;
    throw new Error(
      'The SQLite store is in use. Stop the server first, or what it decides from now on would be left behind.',
      { cause: error },
    );
  }
}

/** Copies the store in `dataDir` to the empty database at `databaseUrl`. The original is kept. */
export async function moveToPostgres({
  settings,
  logger,
  onProgress,
}: Transfer): Promise<RowCounts> {
  const sqlite = { dataDir: settings.dataDir };
  requireStore(sqlite);
  return withStore(sqlite, logger, async (source) => {
    await holdAlone(source);
    // Without its secret the copy would be of no use.
    await openSecrets(settings, source);
    return withStore(settings, logger, (target) => copyStore(source, target, onProgress));
  });
}
