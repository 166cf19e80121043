import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Store } from '../store/store';
import { randomToken, Secrets } from '../../lib/secrets';
import type { Settings } from './settings';

export const SECRET_FILE = 'secret';
const CHECK_NAME = 'secret_check';

/** Writes a draft and hard-links it into place, so that two processes starting together agree on one secret. */
function createSecretFile(dataDir: string): void {
  mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  const draft = join(dataDir, `${SECRET_FILE}.${randomToken(6)}`);
  writeFileSync(draft, `${randomToken(32)}\n`, { mode: 0o600, flush: true });
  try {
    linkSync(draft, join(dataDir, SECRET_FILE));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  } finally {
    rmSync(draft);
  }
}

/** The installation's secret, from the settings or the data folder. Undefined if there is none yet. */
export function readSecret({ secret, dataDir }: Settings): string | undefined {
  const file = join(dataDir, SECRET_FILE);
  return secret ?? (existsSync(file) ? readFileSync(file, 'utf8').trim() : undefined);
}

async function storedCheck(store: Store): Promise<string | undefined> {
  const query = store.db.selectFrom('meta').select('value').where('name', '=', CHECK_NAME);
  return (await query.executeTakeFirst())?.value;
}

/**
 * Generates the secret on first start. Under another secret every key, list and history in the
 * store would silently stop matching, so a store remembers which one it was written with.
 */
export async function openSecrets(settings: Settings, store: Store): Promise<Secrets> {
  const isNewStore = (await storedCheck(store)) === undefined;
  if (isNewStore && readSecret(settings) === undefined) createSecretFile(settings.dataDir);

  const secret = readSecret(settings);
  if (secret !== undefined) {
    const secrets = new Secrets(secret);
    const check = { name: CHECK_NAME, value: secrets.digest(CHECK_NAME) };
    if (isNewStore) {
      await store.db
        .insertInto('meta')
        .values(check)
        .onConflict((row) => row.doNothing())
        .execute();
    }
    if ((await storedCheck(store)) === check.value) return secrets;
  }
  throw new Error(
    'This store was written under another secret. Set RISKGATE_SECRET to that secret, or put it ' +
      `back in ${join(settings.dataDir, SECRET_FILE)}.`,
  );
}
