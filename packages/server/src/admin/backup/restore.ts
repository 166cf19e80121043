import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readSecret, SECRET_FILE } from '../../platform/config/secret';
import type { Settings } from '../../platform/config/settings';
import { refuseNewerSchema } from '../../platform/store/migrations/migrate';
import { SQLITE_FILE } from '../../platform/store/open';
import { moveToPostgres, type Transfer } from './to-postgres';
import { copyInto, moveInto, withDraft } from './files';
import { checksumOf, damaged, readManifest, type Manifest } from './manifest';

/** A log left by an earlier store would be played over the restored one. */
const STORE_FILES = [SQLITE_FILE, `${SQLITE_FILE}-wal`];

function refuseExistingStore({ dataDir }: Settings): void {
  if (!STORE_FILES.some((name) => existsSync(join(dataDir, name)))) return;
  throw new Error(`${dataDir} already holds a store. Restore into a new folder, with --data.`);
}

/** Checks the copies, so that a fault in copying is caught too. */
async function fetchFiles(folder: string, draft: string, { files }: Manifest): Promise<void> {
  for (const [name, checksum] of Object.entries(files)) {
    if (!existsSync(join(folder, name))) throw damaged(name);
    await copyInto(draft, folder, name);
    if ((await checksumOf(join(draft, name))) !== checksum) throw damaged(name);
  }
}

function refuseOtherSecret(settings: Settings, draft: string): void {
  const current = readSecret(settings);
  const saved = readSecret({ ...settings, secret: undefined, dataDir: draft });
  if (current === undefined || current === saved) return;
  const source = settings.secret ? 'RISKGATE_SECRET' : join(settings.dataDir, SECRET_FILE);
  throw new Error(`${source} is not the secret in the backup. Remove it: the backup has its own.`);
}

/** Into the data folder, or into PostgreSQL if the settings name it. It overwrites no store. */
export async function restore(transfer: Transfer, folder: string): Promise<Manifest> {
  const { settings } = transfer;
  const manifest = await readManifest(folder);
  refuseNewerSchema(manifest.schema);
  const toSqlite = settings.databaseUrl === undefined;
  if (toSqlite) refuseExistingStore(settings);

  await withDraft(settings.dataDir, async (draft) => {
    await fetchFiles(folder, draft, manifest);
    refuseOtherSecret(settings, draft);
    const names = Object.keys(manifest.files).filter((name) => name !== SQLITE_FILE);
    if (toSqlite) names.push(SQLITE_FILE);
    else await moveToPostgres({ ...transfer, settings: { ...settings, dataDir: draft } });
    await moveInto(settings.dataDir, draft, names);
  });
  return manifest;
}
