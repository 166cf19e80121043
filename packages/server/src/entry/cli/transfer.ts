import { Option } from 'commander';
import { join } from 'node:path';
import { SECRET_FILE } from '../../platform/config/secret';
import { parseSettings, type Settings } from '../../platform/config/settings';
import { createLogger } from '../../lib/logger';
import type { Transfer } from '../../admin/backup/to-postgres';
import type { DataFlags } from './options';
import { showProgress } from './progress';

export interface TransferFlags extends DataFlags {
  databaseUrl?: string;
}

export const databaseOption = (description: string): Option =>
  new Option('--database-url <url>', description);

/** Here PostgreSQL needs no RISKGATE_SECRET: the secret may be in the data folder or the backup. */
export async function withTransfer<Result>(
  { data, databaseUrl }: TransferFlags,
  work: (transfer: Transfer) => Promise<Result>,
): Promise<Result> {
  const settings = parseSettings({ dataDir: data, databaseUrl });
  const progress = showProgress('Copying', 'rows');
  try {
    return await work({
      settings,
      logger: createLogger(settings.logLevel),
      onProgress: (rows) => progress.update(rows, undefined),
    });
  } finally {
    progress.clear();
  }
}

export function howToServePostgres({ secret, dataDir }: Settings): string {
  const which = secret
    ? 'the same RISKGATE_SECRET'
    : `RISKGATE_SECRET set to the text in ${join(dataDir, SECRET_FILE)}`;
  return `Start every instance with RISKGATE_DATABASE_URL, and with ${which}.`;
}
