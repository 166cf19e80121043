import { sql } from 'kysely';
import { existsSync } from 'node:fs';
import { chmod, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { openSecrets, readSecret, SECRET_FILE } from '../../platform/config/secret';
import { schemaVersionOf } from '../../platform/store/migrations/migrate';
import { requireStore, SQLITE_FILE, withStore } from '../../platform/store/open';
import type { Store } from '../../platform/store/store';
import { copyStore } from './copy-store';
import type { Transfer } from './to-postgres';
import { copyInto, moveInto, PRIVATE_FILE, withDraft } from './files';
import { MANIFEST_FILE, writeManifest } from './manifest';

/** Where a mounted disk keeps what `fsck` finds. A folder with nothing else is empty. */
const LOST_AND_FOUND = 'lost+found';

const namesIn = async (folder: string): Promise<string[]> =>
  existsSync(folder) ? readdir(folder) : [];

/** Either way it reads one snapshot, and takes no lock that a decision would wait for. */
async function saveStore(store: Store, folder: string, transfer: Transfer): Promise<void> {
  const file = join(folder, SQLITE_FILE);
  if (store.dialect === 'sqlite') {
    await sql`vacuum into ${file}`.execute(store.bulk);
  } else {
    await withStore({ dataDir: folder }, transfer.logger, async (target) => {
      // With no log beside it, the file is whole once the copy is committed.
      await sql`pragma journal_mode = delete`.execute(target.bulk);
      await copyStore(store, target, transfer.onProgress);
    });
  }
  await chmod(file, PRIVATE_FILE);
}

async function saveFeeds(dataDir: string, folder: string): Promise<string[]> {
  const names = (await namesIn(join(dataDir, 'feeds')))
    .filter((name) => name.endsWith('.pack'))
    .map((name) => `feeds/${name}`);
  for (const name of names) await copyInto(folder, dataDir, name);
  return names;
}

/**
 * Saves the store as one SQLite file, whichever database holds it, with the secret and the feeds.
 * It never migrates, so a newer riskgate can back up a store that an older one is serving.
 */
export async function backUp(transfer: Transfer, folder: string): Promise<void> {
  const { settings, logger } = transfer;
  requireStore(settings);
  if ((await namesIn(folder)).some((name) => name !== LOST_AND_FOUND)) {
    throw new Error(`${folder} is not empty. Name a new folder for each backup.`);
  }
  await withStore(settings, logger, async (store) => {
    if ((await store.bulk.introspection.getTables()).length === 0) {
      throw new Error('That database is empty: it holds no riskgate store.');
    }
    const schema = await schemaVersionOf(store.bulk);
    // With the wrong secret in it, the backup could never be read.
    await openSecrets(settings, store);
    await withDraft(folder, async (draft) => {
      const created_at = new Date().toISOString();
      await saveStore(store, draft, transfer);
      const secret = `${readSecret(settings)}\n`;
      await writeFile(join(draft, SECRET_FILE), secret, { mode: PRIVATE_FILE, flush: true });
      const names = [SQLITE_FILE, SECRET_FILE, ...(await saveFeeds(settings.dataDir, draft))];
      await writeManifest(draft, names, { created_at, schema });
      await moveInto(folder, draft, [...names, MANIFEST_FILE]);
    });
  });
}
